import { defineEquality, describeMatcher, matches, withMocks } from '@expectcall/core';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { isMatch, printed, whyNot } from './verdicts';

const { window } = new JSDOM();

describe.each([
  ["Node's", globalThis],
  ["jsdom's", window],
])('%s FormData', (_name, { FormData, File }) => {
  function form(...entries: [string, unknown][]) {
    const data = new FormData();
    for (const [name, value] of entries) data.append(name, value);
    return data;
  }
  const file = (text: string) => new File([text], 'a.txt', { type: 'text/plain', lastModified: 0 });

  test('equals one with the same entries, of any realm', () => {
    const upload = file('a');
    const make = () => form(['a', '1'], ['f', upload], ['a', '2']);
    const native = new globalThis.FormData();
    native.set('a', '1');
    expect([isMatch(make(), make()), isMatch(form(), form()), isMatch(form(['a', '1']), native)]).toEqual([
      true,
      true,
      true,
    ]);
  });

  // biome-ignore format: one case on each line
  test.each<[string, [string, string][], [string, string][]]>([
    ["get('a'): expected '1', got '2'", [['a', '1']], [['a', '2']]],
    ["get('a'): expected '1', which is missing", [['a', '1']], []],
    ["getAll('a')[1]: didn't expect '1'", [['a', '1']], [['a', '1'], ['a', '1']]],
    ["getAll('a')[0]: expected '1', got '2'", [['a', '1'], ['a', '2']], [['a', '2'], ['a', '1']]],
    [" (the name of entry 0): expected 'a', got 'b'", [['a', '1'], ['b', '1']], [['b', '1'], ['a', '1']]],
  ])('differs: %s', (text, one, other) => {
    expect(whyNot(form(...one), form(...other))).toBe(text);
    expect(isMatch(form(...other), form(...one))).toBe(false);
  });

  test('takes no file for another of the same name and size, unless told to', () => {
    const [one, other] = [form(['f', file('a')]), form(['f', file('b')])];
    const shown = "File { name: 'a.txt', size: 1, type: 'text/plain' }";
    expect(whyNot(one, other)).toBe(
      `get('f'): expected ${shown}, got ${shown} (its state is hidden, so it equals only itself; defineEquality() can compare it)`,
    );
    withMocks(() => {
      defineEquality(File, (a, b) => a.name === b.name);
      expect(isMatch(one, other)).toBe(true);
    });
  });

  test('is copied, and still equals itself once it has changed', () => {
    const data = form(['a', '1']);
    const isExpected = matches(data);
    data.set('a', '2');
    expect([data, form(['a', '1']), form(['a', '2'])].map(isExpected)).toEqual([true, true, false]);
  });

  test('prints its entries', () => {
    const data = form(['a', '1'], ['f', file('abc')]);
    const text = "FormData { 'a' => '1', 'f' => File { name: 'a.txt', size: 3, type: 'text/plain' } }";
    expect([printed(data), describeMatcher(data)]).toEqual([text, `equals ${text}`]);
  });
});

test('a FormData that has no entries to offer equals only itself', () => {
  class FormData {}
  Object.defineProperty(FormData.prototype, Symbol.toStringTag, { value: 'FormData' });
  expect(whyNot(new FormData(), new FormData())).toMatch(/^expected \[FormData\], .*its state is hidden/);
});

const node = (html: string) => JSDOM.fragment(html).firstChild;

test.each([
  [
    "Request { method: 'PUT', url: 'https://example.com/a' }",
    new Request('https://example.com/a', { method: 'PUT' }),
  ],
  ['Response { status: 404 }', new Response('gone', { status: 404 })],
  ['Blob { size: 2 }', new Blob(['ab'])],
  ['[Request]', Object.create(Request.prototype)],
  ['<p id="a" class="b c">Hello</p>', node('<p id="a" class="b c">Hello</p>')],
  ['<ul>…</ul>', node('<ul><li>a</li></ul>')],
  ['<input a="" b="" c="" d="" … 1 more />', node('<input a b c d e>')],
  [`<p>${'a'.repeat(39)}…</p>`, node(`<p>${'a'.repeat(999)}</p>`)],
  ["#text 'a\\n'", node('a\n')],
  ['[Document]', window.document],
])('prints %s', (text, value) => {
  expect([printed(value), describeMatcher(value)]).toEqual([text, `equals ${text}`]);
});

test('printing leaves a body unread', () => {
  const response = new Response('a');
  printed(response);
  expect(response.bodyUsed).toBe(false);
});
