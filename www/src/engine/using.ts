/** Frees an object of the engine after use. After a trap it is still borrowed, and is left alone. */
export function using<T extends { free(): void }, R>(resource: T, use: (resource: T) => R): R {
  const result = use(resource);
  resource.free();
  return result;
}
