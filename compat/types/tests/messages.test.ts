import { expect, test } from 'vitest';
import { compile, VERSIONS } from '../harness/compilers';
import { createProject, read } from '../harness/project';

const PRELUDE = [
  "import { _, callReal, expectCall, gt, hasFields, inSequence, mock, resolves, returns, startsWith } from '@expectcall/core';",
  "import { ada, type Repo } from './support.js';",
  'const repo = mock<Repo>();',
];

/** A mistake, the text at which its error starts, and what the error says. */
const MISTAKES: [code: string, at: string, says: string][] = [
  ["expectCall(repo).remane(7, 'Ada')", 'remane', "Property 'remane' does not exist"],
  ["expectCall(repo).rename('7', 'Ada')", "'7'", "parameter of type 'Expected<number>'"],
  ['expectCall(repo).rename(7, 8)', '8', 'Expected<string>'],
  [
    "expectCall(repo).rename(startsWith('7'), _)",
    'startsWith',
    "'Matcher<string>' is not assignable to parameter of type 'Expected<number>'",
  ],
  ['expectCall(repo).rename(7)', '7', 'TooFewArguments'],
  ['expectCall(repo).rename(_, _, 1)', '1', 'TooManyArguments'],
  ['expectCall(repo).size()', 'size', 'UseExpectGet'],
  [
    'expectCall(repo).save({ ...ada, address: { city: _, zip: _, zpi: _ } })',
    'zpi',
    "'zpi' does not exist in type 'Expected<Address>'",
  ],
  [
    'expectCall(repo).save({ ...ada, address: { city: _, zip: gt(69) } })',
    'zip',
    "'Matcher<number>' is not assignable to type 'Expected<string>'",
  ],
  ["expectCall(repo).save(hasFields({ nmae: 'Ada' }))", 'nmae', "'nmae' does not exist"],
  ['expectCall(repo).rename(_, _).willOnce(true)', 'true', "parameter of type 'ActionFor<"],
  [
    "expectCall(repo).rename(_, _).willOnce(returns('yes'))",
    "'yes'",
    "'string' is not assignable to parameter of type 'boolean'",
  ],
  ['expectCall(repo).find(_).willOnce(returns(ada))', 'ada', "type 'Promise<User | undefined>'"],
  ['expectCall(repo).find(_).willOnce(resolves(7))', '7', "type '7' is not assignable"],
  ['expectCall(repo).close().willOnce(callReal)', 'callReal', "'typeof callReal' is not assignable"],
  ["expectCall(repo).rename(_, _).returns('yes')", "'yes'", "parameter of type 'boolean'"],
  ['expectCall(repo).rename(_, _).returns()', 'expectCall', 'TheResultNeedsAValue'],
  ['expectCall(repo).find(_).returns(ada)', 'ada', "type 'Promise<User | undefined>'"],
  ['expectCall(repo).rename(_, _).resolves(true)', 'true', 'UseReturns'],
  ['expectCall(repo).close().resolves()', 'expectCall', 'UseReturns'],
  ["expectCall(repo).close().rejects('lost')", "'lost'", 'UseThrows'],
  ['expectCall(repo).close().awaited()', 'expectCall', 'NoPromiseToAwait'],
  ['inSequence(async () => {})', 'async', 'TheBodyIsSynchronous'],
  ['mock<() => void>()', '() =>', 'UseMockFunction'],
];

test.for(VERSIONS)(
  'TypeScript %s gives each mistake one short error, where it stands',
  async (version, context) => {
    const source = [...PRELUDE, ...MISTAKES.map(([code]) => `${code};`)].join('\n');
    const folder = createProject(context, { 'mistakes.ts': source, 'support.ts': read('cases/support.ts') });

    const errors = (await compile(version, folder)).output.trim().split(/\n(?! )/);

    expect(errors.map((error) => error.split(':')[0])).toEqual(
      MISTAKES.map(
        ([code, at], index) => `mistakes.ts(${PRELUDE.length + index + 1},${code.indexOf(at) + 1})`,
      ),
    );
    expect(errors).toEqual(MISTAKES.map(([, , says]) => expect.stringContaining(says)));
    expect(errors.filter((error) => error.length > 400)).toEqual([]);
  },
);
