/**
 * Gives an error class a name that survives minifiers and heads its stack, and makes `instanceof` accept what another
 * copy of the package threw. Subclasses keep the ordinary check.
 */
export function brandError(type: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`@ec/${name}`);
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  });
}
