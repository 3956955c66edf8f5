import { expect, type TestContext, test } from 'vitest';
import { compile, VERSIONS, type Version } from '../harness/compilers';
import { createProject } from '../harness/project';

/** How many types the compiler instantiates for a few rules on a recursive interface. */
async function workFor(methods: number, version: Version, context: TestContext): Promise<number> {
  const members = Array.from(
    { length: methods },
    (_, n) => `m${n}(other: Big, id: ${n}, all?: Big[]): Promise<Big>;`,
  );
  const source = `
    import { _, anyArgs, expectCall, hasFields, mock, resolves, returns } from '@expectcall/core';
    interface Big { parent: Big; size(): number; ${members.join('\n')} }
    const big = mock<Big>({ deep: true });
    expectCall(big).m1(big, 1).willOnce(resolves(big));
    expectCall(big).m2(_, 2, [big, _]).willOnce(async (other) => other.parent);
    expectCall(big).parent.parent.m3(anyArgs);
    expectCall(big).m4(hasFields({ parent: big }), _);
    // @ts-expect-error it is still checked
    expectCall(big).parent.size().willOnce(returns('large'));`;
  const folder = createProject(context, { 'big.ts': source });
  const { isClean, output } = await compile(version, folder, '--extendedDiagnostics');
  expect(isClean, output).toBe(true);
  return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]);
}

test.for(VERSIONS)('TypeScript %s does little more for 500 methods than for 5', async (version, context) => {
  const few = await workFor(5, version, context);
  const many = await workFor(500, version, context);
  expect(many).toBeLessThan(few * 2);
});
