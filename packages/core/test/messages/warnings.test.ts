import { _, atLeast, configure, expectCall, mock, onCall, onGet, returns, withMocks } from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';
import { afterEach, expect, test, vi } from 'vitest';
import { linesFromHere, openFile, verdictOf, warningsOf } from '../outcomes';

const one = returns(1);

function textOf(body) {
  const relative = linesFromHere(1);
  const warnings = warningsOf(() => body(mock({ name: 'repo' })));
  return relative(warnings.map(({ kind, message }) => `[${kind}] ${message}`).join('\n'));
}

afterEach(() => {
  vi.restoreAllMocks();
});

test('an uninteresting call or read, once for each member', () => {
  const text = textOf((repo) => {
    onGet(repo, 'size').willByDefault(one);
    repo.save(repo.size);
    repo.save(repo.size);
  });
  expect(text).toMatchInlineSnapshot(`
    "[uninteresting-call] Uninteresting read: repo.size  (line +2)
      repo.size has a default, but no expectation. If the call matters, set one with expectGet(); if not, use niceMock().
    [uninteresting-call] Uninteresting call: repo.save(1)  (line +2)
      repo.save has no expectation. If the call matters, set one with expectCall(); if not, use niceMock()."
  `);
});

test('too few actions, and actions that ran out', () => {
  const text = textOf((repo) => {
    expectCall(repo).next().times(atLeast(3)).willOnce(one);
    for (const _ of [1, 2, 3]) repo.next();
  });
  expect(text).toMatchInlineSnapshot(`
    "[too-few-actions] Too few actions: repo.next()  (line +1)
      It is expected at least 3 times, but has only 1 .willOnce() action. Add .willRepeatedly(), or change .times().
    [actions-ran-out] Actions ran out: repo.next()  (line +1)
      It has 1 .willOnce() action, so call 2 gets the default action. Add .willRepeatedly()."
  `);
});

test('too many actions, also on an expectation that is never called', () => {
  const text = textOf((repo) => {
    expectCall(repo).next().times(1).willOnce(one).willRepeatedly(one);
    expectCall(repo).never().times(0).willOnce(one).willOnce(one);
    repo.next();
  });
  expect(text).toMatchInlineSnapshot(`
    "[too-many-actions] Too many actions: repo.next()  (line +1)
      It is expected once, but has 1 .willOnce() action and a .willRepeatedly(). Remove what can't run, or change .times().
    [too-many-actions] Too many actions: repo.never()  (line +2)
      It allows no call, but has 2 .willOnce() actions. Remove what can't run, or change .times()."
  `);
});

test('late calls and rules', () => {
  const relative = linesFromHere();
  const { open, warnings } = openFile();
  const [slow, ended] = [open('is slow'), open('has ended')];
  const [mailer, clock] = ended.run(() => [mock(), withMocks(() => mock())]);
  slow.close({ timedOut: true });
  ended.close();
  slow.run(() => [mailer.send(1), expectCall(mailer).send(2)]);
  mailer.close();
  clock.now();
  expect(relative(warnings.map(({ message }) => message).join('\n'))).toMatchInlineSnapshot(`
    "Late call: mock.send(1)  (line +6)
      It comes from the test 'is slow', which timed out or was cut short.
    Late expectCall() ignored  (line +6)
      It comes from the test 'is slow', which timed out or was cut short.
    Late call: mock.close()  (line +7)
      The mock belongs to the test 'has ended', which has ended. Await that work there, for example with untilSatisfied().
    Late call: mock.now()  (line +8)
      The mock belongs to the test 'has ended', which has ended. Await that work there, for example with untilSatisfied()."
  `);
});

test('a late call from the hook of a block', () => {
  const { file, warnings } = openFile();
  const block = openScope({ kind: 'block', name: 'the server', parent: file });
  block.close({ timedOut: true });
  block.run(() => mock().listen());
  expect(warnings[0].message).toContain(
    "It comes from a hook of 'the server', which timed out or was cut short.",
  );
});

test("verbose: 'info' traces every rule and call", () => {
  const relative = linesFromHere();
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  verdictOf(() => {
    configure({ verbose: 'info', failFast: false });
    const repo = mock({ name: 'repo', mode: 'nice' });
    onCall(repo).find(_).willByDefault(one);
    expectCall(repo).save(1);
    repo.save(repo.find('a'));
    repo.save(2);
  });
  expect(relative(info.mock.calls.join('\n'))).toMatchInlineSnapshot(`
    "expectcall: onCall repo.find(_)  (line +5)
    expectcall: expectCall repo.save(1)  (line +6)
    expectcall: call repo.find('a')  (line +7)
      is uninteresting
    expectcall: call repo.save(1)  (line +7)
      matches repo.save(1)  (line +6): expected once, called once
    expectcall: call repo.save(2)  (line +8)
      is unexpected"
  `);
});

test("warnings go to console.warn, unless verbose is 'error'", () => {
  const [warn, info] = ['warn', 'info'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  for (const verbose of ['warning', 'error']) withMocks(() => mock()[verbose](), { verbose });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Uninteresting call: mock.warning()')]]);
  withMocks(
    () => {
      const repo = mock();
      expectCall(repo).save();
      repo.save();
    },
    { verbose: 'warning' },
  );
  expect(info).not.toHaveBeenCalled();
});
