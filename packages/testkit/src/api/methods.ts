// Tells an object that does things from one that is only data.

/** The proxies that `sim.wrap` has made. */
export const wrappedFakes = new WeakSet<object>();

const DEEPEST = 4;
/** The rows of a result are alike, so the first few speak for all. */
const MOST_ITEMS = 3;

/** A compiler may have turned `async` into something else, and a plain function may return a promise. */
export function isAsyncFunction(fn: object): boolean {
  return /^async\b|\bPromise\b|__awaiter|__async|\.then\(/.test(Function.prototype.toString.call(fn));
}

/** Whether `value` is, or holds, a function that passes `test`. It calls no getter. */
export function hasMethod(value: unknown, test: (fn: object) => boolean, depth = DEEPEST): boolean {
  if (typeof value === "function") return test(value);
  if (typeof value !== "object" || value === null || depth === 0 || wrappedFakes.has(value)) return false;
  if (Array.isArray(value)) return value.slice(0, MOST_ITEMS).some((item) => hasMethod(item, test, depth - 1));
  if (Object.getPrototypeOf(value) !== Object.prototype && isBuiltIn(value)) return false;
  // A value such as a decimal has methods too, but none that waits.
  const counts = "toJSON" in value ? (fn: object): boolean => isAsyncFunction(fn) && test(fn) : test;
  // The last prototype is Object's, in whichever realm.
  for (
    let layer = value;
    layer === value || Object.getPrototypeOf(layer) !== null;
    layer = Object.getPrototypeOf(layer)
  ) {
    for (const key of Object.getOwnPropertyNames(layer)) {
      const field = Object.getOwnPropertyDescriptor(layer, key)?.value;
      if (key !== "constructor" && hasMethod(field, counts, depth - 1)) return true;
    }
    if (Object.getPrototypeOf(layer) === null) break;
  }
  return false;
}

/** A proxy cannot stand in for these, so what they hold stays unwrapped. */
export function holdsAsyncObjects(value: unknown): boolean {
  if (!/^\[object (Map|Set)\]$/.test(Object.prototype.toString.call(value))) return false;
  const first = (value as Set<unknown>).values().next().value;
  return hasMethod(first, isAsyncFunction);
}

function isBuiltIn(value: object): boolean {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return (
    ArrayBuffer.isView(value) ||
    /^(Date|RegExp|Error|Promise|Future|(Weak)?(Map|Set)|(Shared)?ArrayBuffer|URL\w*|Blob|File|Headers|Request|Response|Abort\w+|ReadableStream|.*Generator|.*Iterator)$/.test(
      tag,
    )
  );
}
