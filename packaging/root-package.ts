// npm can't install a subfolder from a git URL, so the root package, `expectcall`, holds all four in dist/.

/** Each package's folder under packages/, and under the root's dist/. */
export const PACKAGES = ['core', 'jest-plugin', 'vitest-plugin', 'mocha-plugin'];

/** Turns the four packages' specifiers into the root's: in imports, and in messages that show a fix. */
export function withRootNames(text: string): string {
  return text
    .replaceAll('@expectcall/core', 'expectcall')
    .replaceAll('@expectcall/mocha-plugin/chai', 'expectcall/chai')
    .replaceAll(/@expectcall\/(\w+)-plugin/g, 'expectcall/$1');
}
