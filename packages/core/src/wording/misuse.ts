// The wording of UsageErrors. Values arrive printed, so that each layer can import this file.
import { UsageError } from '../platform/errors';
import { indent } from './text';

export function misuse(problem: string, ...fix: string[]): UsageError {
  return new UsageError([problem, ...indent(fix)].join('\n'));
}

export const wrongArgument = (name: string, wanted: string, got: string, example: string) =>
  misuse(`${name} needs ${wanted}, but got ${got}. For example:`, example);

export const noScope = (name: string) =>
  misuse(
    `${name} needs a running test, or nothing would verify or undo it. Set up your runner's plugin, or use withMocks():`,
    "Jest:   setupFiles: ['@expectcall/jest-plugin']",
    "Vitest: plugins: [expectcall()] in the root config, with expectcall from '@expectcall/vitest-plugin'",
    'Mocha:  --require @expectcall/mocha-plugin',
    'Node:   node --import @expectcall/node-plugin --test',
    'Bun:    preload = ["@expectcall/bun-plugin"] under [test] in bunfig.toml',
  );

export const unknownOption = (name: string, option: string, known: readonly string[]) =>
  misuse(`${name} has no option ${option}. Its options are: ${known.join(', ')}.`);

export const wrongOption = (option: string, wanted: string, got: string) =>
  misuse(`The option ${option} must be ${wanted}, but is ${got}.`);

export const notAMock = (name: string, got: string) =>
  misuse(
    `${name} needs a mock, but got ${got}. Pass a mock (ours or your runner's), or an object that is spied on:`,
    'expectCall(mock<Mailer>()).send(_)',
    "expectCall(spy(realMailer, 'send')).send(_)",
  );

export const notCallable = (name: string, mock: string) =>
  misuse(`${mock} is an object, not a function. Name one of its methods:`, `${name}(mock).method(_)`);

export const noMembers = (name: string, mock: string, member: string) =>
  misuse(
    `The mock function ${mock} has no member ${member}. Give the arguments before any clause, or make the mock with { deep: true }:`,
    `${name}(mock).method(_).willOnce(returns(1))`,
  );

export const separateMock = (name: string, member: string) =>
  misuse(`${member} holds a mock of its own. Set rules on that:`, `${name}(${member}).method(_)`);

export const notSpied = (member: string, key: string) =>
  misuse(`${member} is not spied on, so a rule would never see it. Spy on it first:`, `spy(object, ${key})`);

const didYouMean = (meant: string | undefined, otherwise: string) =>
  meant ? `Did you mean ${meant}?` : otherwise;

export const absentMember = (owner: string, key: string, meant: string | undefined) =>
  misuse(`${owner} has no member ${key}. ${didYouMean(meant, 'Check the name.')}`);

export const wrongAccess = (member: string, isMethod: boolean) =>
  misuse(
    isMethod
      ? `${member} is spied on as a method. Set its rules with expectCall() or onCall().`
      : `${member} is a property, not a mock method. Set its rules with expectGet() or onGet().`,
  );

export const unfinishedRule = (name: string, isObject: boolean) =>
  misuse(
    `${name}() was never given the call's arguments, so it set no rule. Finish it:`,
    isObject ? `${name}(mock).method(anyArgs)` : `${name}(fn)(anyArgs)`,
  );

export const notAnAction = (name: string, got: string) =>
  misuse(`${name} needs an action, but got ${got}. To give a value, use returns(value) or resolves(value).`);

export const uncalledFactory = (name: string) =>
  misuse(`${name} was passed without being called. Write ${name}(…).`);

export const bareFunction = (name: string) =>
  misuse(`${name}() got a bare function. Write truly(fn) to use it as a predicate, or ref(fn) to match it.`);

export const misplacedAnyArgs = () =>
  misuse('anyArgs can only be the last argument of a rule. For any one value, write _.');

export const asyncMatcher = (name: string) =>
  misuse(`${name} returned a promise, but a call is matched at once. Make it synchronous.`);

export const tooDeep = (limit: number, perCollection: number) =>
  misuse(
    `A value is nested more than ${limit} levels deep (a Map or Set counts as ${perCollection}). Match it with ref(), hasFields() or truly().`,
  );

export const invertedCount = (min: number, max: number) =>
  misuse(`between(${min}, ${max}) allows no count. Put the smaller first: between(${max}, ${min}).`);

export const outsideAction = (name: string) =>
  misuse(
    `${name}() ran outside a call to a mock. Use it as an action, before any await:`,
    `.willOnce(${name}())`,
  );

export const noRealMember = (member: string) =>
  misuse(`callReal() found nothing real behind ${member}. Use spy(), mock(Class) or the option delegate.`);

export const wrongCallArgument = (name: string, index: number, wanted: string, got: string) =>
  misuse(`${name}() needs argument ${index} of the call to be ${wanted}, but it is ${got}.`);

export const emptyCaptor = () =>
  misuse(
    'This captor has no value yet. Read .value after a call that runs saveArg(), or check .values first.',
  );

export const historyOutgrown = (member: string, limit: number) =>
  misuse(
    `${member} got more calls than historyLimit (${limit}), so its history is gone. Raise the limit:`,
    'configure({ historyLimit: Infinity })',
  );

export const noSettledResults = () =>
  misuse("A mock doesn't watch the promises that it returns. Await callsOf(mock.method)[0].result instead.");

export const runnerMethod = (mock: string, method: string, fix: string) =>
  misuse(`${mock} is an expectcall mock, which has no ${method}(). Write this instead:`, fix);

export const wrappedByVitest = (mock: string, rule: string) =>
  misuse(
    `${mock} is an expectcall mock, which Vitest 3 can't wrap in vi.spyOn() or vi.fn(). Use it as it is, in assertions too, and stub it with a rule:`,
    `${rule}.returns(value)`,
  );

export const missingMember = (key: string, onPrototype: boolean, meant: string | undefined) =>
  onPrototype
    ? misuse(
        `Can't spy on ${key}: it belongs to the instances. Use the prototype:`,
        `spy(Class.prototype, ${key})`,
      )
    : misuse(
        `Can't spy on ${key}: the object has no such member. ${didYouMean(meant, 'Check the name, or use mock<T>() for a stand-in.')}`,
      );

export const frozenMember = (key: string) =>
  misuse(
    `Can't spy on ${key}: the member is frozen or can't be redefined. Spy on its prototype if it is inherited, or hand the code a mock that delegates:`,
    'mock<T>({ delegate: object })',
  );

export const moduleNamespace = () =>
  misuse(
    "Can't spy on an ES module namespace: its exports can't be replaced. Have the runner mock the module, and set rules on what you then import:",
    "Vitest: vi.mock('./module', { spy: true })",
    "Jest:   jest.unstable_mockModule('./module', () => ({ send: jest.fn() }))",
  );

export const nothingToSpyOn = (name: string) =>
  misuse(
    `${name}() found no method on this object. Name the members to ${name === 'spy' ? 'spy on' : name}:`,
    `${name}(object, 'key')`,
  );

export const spyOnMock = (name: string, mock: string) =>
  misuse(`${mock} is a mock already. Set rules on it directly, without ${name}().`);
