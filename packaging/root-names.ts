/** Turns the packages' specifiers into the root package's: in imports, and in messages that show a fix. */
export function withRootNames(text: string): string {
  return text
    .replaceAll('@expectcall/core', 'expectcall')
    .replaceAll('@expectcall/mocha-plugin/chai', 'expectcall/chai')
    .replaceAll(/@expectcall\/(\w+)-plugin/g, 'expectcall/$1');
}
