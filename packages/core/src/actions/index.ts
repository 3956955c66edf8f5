export { deferred, rejects, resolves, yieldsAsync } from './async';
export * from './calling';
export * from './composite';
export * from './results';
export { assign, captor, saveArg, setArgFields, setArrayArgument } from './side-effects';
