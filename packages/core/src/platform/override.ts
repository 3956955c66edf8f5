/** Gives an object a property. The result takes it away again, unless something else has taken its place. */
export function override(object: object, key: PropertyKey, parts: PropertyDescriptor): () => void {
  const before = Reflect.getOwnPropertyDescriptor(object, key);
  const attributes = { configurable: before?.configurable ?? true, enumerable: before?.enumerable ?? false };
  Reflect.defineProperty(object, key, {
    ...attributes,
    ...('value' in parts && { writable: true }),
    ...parts,
  });
  return () => {
    const now = Reflect.getOwnPropertyDescriptor(object, key);
    if (now?.value !== parts.value || now?.get !== parts.get) return;
    if (before) Reflect.defineProperty(object, key, before);
    else Reflect.deleteProperty(object, key);
  };
}
