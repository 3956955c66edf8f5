// What each entry point exports, types included, as its built declarations say.
import ts from 'typescript';

export interface Export {
  name: string;
  isType: boolean;
}

const OPTIONS = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };

export function exportsOf(specifier: string): Export[] {
  const { resolvedModule } = ts.resolveModuleName(specifier, import.meta.filename, OPTIONS, ts.sys);
  if (!resolvedModule) throw new Error(`${specifier} has no declarations. Build the packages first.`);
  const program = ts.createProgram([resolvedModule.resolvedFileName], OPTIONS);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(resolvedModule.resolvedFileName);
  const module = source && checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return { name: symbol.name, isType: !(flags & ts.SymbolFlags.Value) };
  });
}
