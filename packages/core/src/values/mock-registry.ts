import { shared } from '../platform/shared';

/** What stands behind each mock and mock method. Looking here touches none of a value's members. */
export const mockRegistry = shared('mocks', () => new WeakMap<object, { readonly name: string }>());
