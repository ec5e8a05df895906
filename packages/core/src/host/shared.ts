/**
 * The one value of `name` for all copies of these packages in the process that know this `version` of its shape.
 * A change that an earlier release could not work with needs a new version; docs/architecture.md lists them.
 */
export function shared<T>(name: string, version: number, create: () => T): T {
  const slot = Symbol.for(version === 1 ? `@ec/shared/${name}` : `@ec/shared/${name}/${version}`);
  if (!(slot in globalThis)) Object.defineProperty(globalThis, slot, { value: create() });
  return (globalThis as unknown as Record<symbol, T>)[slot] as T;
}
