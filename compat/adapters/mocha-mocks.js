// Sinon's stubs, under the names that the scenarios use.
import sinon from 'sinon';

export const fn = (implementation) =>
  implementation ? sinon.stub().callsFake(implementation) : sinon.stub();
export const spyOn = (object, key) => sinon.stub(object, key).callThrough();
export const answer = (stub, value) => stub.callsFake(() => value);
export const answerOnce = (stub, value) => stub.onCall(stub.callCount).returns(value);
export const argumentsOf = (stub) => stub.args;
export const resultsOf = (stub) => stub.returnValues;
export const reset = (stub) => stub.reset();
export const clearAll = () => sinon.resetHistory();
export const resetAll = () => sinon.reset();
export const restoreAll = () => sinon.restore();
