/**
 * Makes `instanceof` accept what another copy of the package made. Subclasses keep the ordinary check.
 *
 * @param prototype - Where the instances get the brand from, if not from `type` itself.
 */
export function brand(type: { prototype: object }, name: string, prototype: object = type.prototype): void {
  const mark = Symbol.for(`@ec/${name}`);
  Object.defineProperty(prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  });
}

/** Brands an error class, and gives it a name that survives minifiers and heads its stack. */
export function brandError(type: { prototype: Error }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
}
