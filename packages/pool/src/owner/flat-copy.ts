// The commonest arguments can be copied without structuredClone, which would be the dearest step of a small call.
import { types } from "node:util";

/** A copy of arguments that are primitives, or plain records of them. Else `undefined`, and no field's getter has run. */
export function flatCopy(args: readonly unknown[], mostValues: number): unknown[] | undefined {
  if (args.every(isPrimitive)) return [...args];
  if (args.length > mostValues) return undefined;
  const copy = [...args];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (isPrimitive(arg)) continue;
    // An object that is passed twice must arrive as one.
    copy[index] = isPlain(arg) && args.indexOf(arg) === index ? copyRecord(arg, mostValues) : undefined;
    if (copy[index] === undefined) return undefined;
  }
  return copy;
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol");
}

/** An `arguments` object has the same prototype, but is iterable. */
function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return false;
  return Object.getPrototypeOf(value) === Object.prototype && !(Symbol.iterator in value);
}

function copyRecord(record: object, mostValues: number): object | undefined {
  const keys = Object.keys(record);
  if (keys.length > mostValues) return undefined;
  const copy: Record<string, unknown> = {};
  for (const key of keys) {
    const { get, value } = Object.getOwnPropertyDescriptor(record, key) as PropertyDescriptor;
    // An inherited name, such as __proto__, cannot simply be assigned.
    if (get !== undefined || !isPrimitive(value) || key in copy) return undefined;
    copy[key] = value;
  }
  return copy;
}
