/**
 * The one value under `key` for every copy of these packages in the process. Other releases read it too, so a change
 * to its shape may only add to it.
 */
export function shared<T>(key: string, create: () => T): T {
  const slot = Symbol.for(`@ec/shared/${key}`);
  if (!(slot in globalThis)) Object.defineProperty(globalThis, slot, { value: create() });
  return (globalThis as unknown as Record<symbol, T>)[slot] as T;
}
