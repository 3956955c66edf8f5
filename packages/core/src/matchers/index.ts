export * from './comparison';
export * from './composite';
export {
  contains,
  each,
  elementsAre,
  elementsAreArray,
  isEmpty,
  pointwise,
  sizeIs,
  whenSorted,
  whenSortedBy,
} from './containers';
export { defineMatcher } from './custom';
export * from './errors';
export * from './floats';
export * from './members';
export * from './schema';
export * from './strings';
export * from './unordered';
export * from './wildcards';
