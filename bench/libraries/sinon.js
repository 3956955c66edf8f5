import sinon from 'sinon';

export function inTest(body) {
  const service = { find() {}, save() {}, remove() {} };
  const control = sinon.mock(service);
  const expect = (method, args) => control.expects(method).withExactArgs(...args);
  body({
    service,
    expectOnce: (method, args, result) => expect(method, args).returns(result),
    allow: (method, args, result) => expect(method, args).atLeast(0).returns(result),
    expectInOrder(method, results) {
      for (const result of results) expect(method, [sinon.match.any]).returns(result);
    },
  });
  control.verify();
  sinon.restore();
}
