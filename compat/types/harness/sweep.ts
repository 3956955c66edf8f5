import { join } from 'node:path';
import ts from 'typescript-6';
import { LIBRARIES } from './compilers';
import { openInEditor } from './editor';

/** How far down a subject keeps its methods, if not on itself: `stripe.checkout.sessions.create`. */
const DEPTHS: Record<string, number> = { prisma: 2, stripe: 3, octokitRest: 2 };

/** For each subject, the keys that lead to all that can be called in it, as the compiler lists them. */
export function listMethods(): Map<string, string[][]> {
  const program = openInEditor(ts, LIBRARIES).getProgram() as ts.Program;
  const checker = program.getTypeChecker();

  /** Not private or internal, no symbol (`__@name`), and not what all functions or strings have. */
  const isOffered = ({ name, declarations = [] }: ts.Symbol) =>
    !/^[#_]/.test(name) &&
    declarations.every(
      (declaration) =>
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
        !program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
    );

  // Subjects share many methods, such as an emitter's. Once is enough.
  const seen = new Set<ts.Type>();
  function methodsOf(symbol: ts.Symbol, depth: number): string[][] {
    const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
    const isNew = !seen.has(type);
    seen.add(type);
    const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
    const members = depth > 0 ? type.getProperties().filter(isOffered) : [];
    const below = members.flatMap((member) =>
      methodsOf(member, depth - 1).map((keys) => [member.name, ...keys]),
    );
    return isCallable && isNew ? [[], ...below] : below;
  }

  const file = program.getSourceFile(join(LIBRARIES, 'subjects.ts')) as ts.SourceFile;
  const subjects = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol)
    .filter(({ flags }) => flags & ts.SymbolFlags.Value);
  return new Map(subjects.map((subject) => [subject.name, methodsOf(subject, DEPTHS[subject.name] ?? 1)]));
}

/** A file that gives each method a rule with `anyArgs` and an action. */
export function sweepOf(methods: Map<string, string[][]>): string {
  const rules = [...methods].flatMap(([subject, paths]) =>
    paths.map((keys) => {
      const steps = keys.map((key) => `[${JSON.stringify(key)}]`).join('');
      return `expectCall(subjects.${subject})${steps}(anyArgs).willOnce(throws('lost'));`;
    }),
  );
  return [
    "import { anyArgs, expectCall, throws } from '@expectcall/core';",
    "import * as subjects from '../subjects.js';",
    ...rules,
  ].join('\n');
}
