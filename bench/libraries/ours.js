import { _, anyNumber, expectCall, inSequence, returns } from '@expectcall/core';
import { openScope } from '@expectcall/core/runner';

// The scopes that a plugin opens.
const file = openScope({ kind: 'block', name: 'the file' });

/** `inTest` for expectcall's rules on the mock that `create` makes. */
export function ours(create) {
  return (body) => {
    const scope = openScope({ kind: 'test', name: 'a test', parent: file });
    scope.run(() => {
      const service = create();
      const expect = (method, args) => expectCall(service)[method](...args);
      body({
        service,
        expectOnce: (method, args, result) => expect(method, args).willOnce(returns(result)),
        allow: (method, args, result) =>
          expect(method, args).times(anyNumber()).willRepeatedly(returns(result)),
        expectInOrder: (method, results) =>
          inSequence(() => {
            for (const result of results) expect(method, [_]).willOnce(returns(result));
          }),
      });
    });
    const { mockError } = scope.close();
    if (mockError) throw mockError;
  };
}
