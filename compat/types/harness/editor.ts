import { join } from 'node:path';
import type TypeScript from 'typescript-6';

/** The language service that an editor would run on a project's files. A new version stands for an edit. */
export function openInEditor(
  ts: typeof TypeScript,
  folder: string,
  versionOf = (_file: string) => 1,
): TypeScript.LanguageService {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: (name) => String(versionOf(name)),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    realpath: ts.sys.realpath as (path: string) => string,
  });
}
