import { describeMatcher, hasFields, matches, startsWith } from '@expectcall/core';
import React19 from 'react';
import React18 from 'react-18';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isMatch, nest, printed, whyNot } from './verdicts';

function inRender19(make: () => unknown) {
  let made: unknown;
  function Page() {
    made = make();
    return made;
  }
  renderToString(React19.createElement(Page));
  return made;
}

/** As a renderer does. One for React 18 can't be installed beside that for 19. */
function inRender18(make: () => unknown) {
  const owner = React18.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentOwner;
  owner.current = { tag: 0, type: () => null };
  const made = make();
  owner.current = null;
  return made;
}

const Button = () => null;
const Link = () => null;

describe.each([
  ['React 18', React18, inRender18],
  ['React 19', React19, inRender19],
])(
  'an element of %s',
  (_name, { createElement: h, createContext, memo, forwardRef, lazy, Fragment }, inRender) => {
    test('differs from one of another context', () => {
      const [one, other] = [createContext(null), createContext(null)].map(
        ({ Provider }) =>
          () =>
            h(Provider, { value: 1 }),
      );
      expect([one(), other()].map(matches(one()))).toEqual([true, false]);
    });

    test('equals its twin that was made during a render, and makes React warn of nothing', () => {
      const error = vi.spyOn(console, 'error');
      onTestFinished(() => error.mockRestore());
      const make = () => h('ul', { id: 'a' }, [h('li', { key: 1 }), h(Button, { key: 2, label: 'OK' })]);
      const rendered = inRender(make);
      expect(rendered._owner).not.toBeNull();
      expect([isMatch(make(), rendered), isMatch(rendered, make())]).toEqual([true, true]);
      expect(error).not.toHaveBeenCalled();
    });

    test.each([
      ["type: expected 'a', got 'b'", h('a'), h('b')],
      ["key: expected '1', got '2'", h('a', { key: 1 }), h('a', { key: 2 })],
      [
        'props.children.props.id: expected 1, got 2',
        h('a', {}, h('b', { id: 1 })),
        h('a', {}, h('b', { id: 2 })),
      ],
      [
        'type: expected [function Button], got [function Link] (a function equals only itself)',
        h(Button),
        h(Link),
      ],
      [
        'type: expected [Button], got [Link] (its state is hidden, so it equals only itself; defineEquality() can compare it)',
        h(memo(Button)),
        h(memo(Link)),
      ],
      [
        "expected <a />, got { type: 'a', key: null, props: {} }",
        h('a'),
        { type: 'a', key: null, props: {} },
      ],
    ])('differs: %s', (text, one, other) => {
      expect(whyNot(one, other)).toBe(text);
      expect(isMatch(other, one)).toBe(false);
    });

    test('differs by its ref', () => {
      expect(isMatch(h('a', { ref: Button }), h('a', { ref: Link }))).toBe(false);
    });

    test('may hold matchers, and be matched by its fields', () => {
      const element = h(Button, { label: 'OK' });
      const expected = [
        h(Button, { label: startsWith('O') }),
        hasFields({ type: Button }),
        h(Button, { label: startsWith('N') }),
      ];
      expect(expected.map((one) => isMatch(one, element))).toEqual([true, true, false]);
    });

    test('still matches once its lazy type has loaded', () => {
      const Page = lazy(() => new Promise(() => {}));
      const isPage = matches(h(Page));
      expect(() => Page._init(Page._payload)).toThrow();
      expect(isPage(h(Page))).toBe(true);
    });

    test('may be nested up to the limit, at three levels each', () => {
      const tree = (leaf: string) => nest(333, (inner) => h('b', {}, inner), leaf);
      expect([isMatch(tree('a'), tree('a')), isMatch(tree('a'), tree('b'))]).toEqual([true, false]);
    });

    test.each([
      ['<Button key="a" label="OK" size={2} />', h(Button, { key: 'a', label: 'OK', size: 2 })],
      ['<p>Hello, …!</p>', h('p', {}, 'Hello, ', h('b'), h('i'), '!')],
      ['<Button icon={<Link />} />', h(memo(Button), { icon: h(forwardRef(Link)) })],
      ['<Fragment>a</Fragment>', h(Fragment, {}, 'a')],
    ])('prints as %s', (text, element) => {
      expect([printed(element), describeMatcher(element)]).toEqual([text, `equals ${text}`]);
    });
  },
);
