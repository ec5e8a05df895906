import {
  CancellationError,
  DeadlockError,
  IllegalStateError,
  NoSuchElementError,
  RejectedExecutionError,
  TimeoutError,
} from "@ec/core";
import type { PackedThrow } from "../protocol/pack-throw.js";
import { WorkerError } from "../worker-error.js";

/** The classes that exist on both sides, so that `instanceof` can go on working. */
function knownClass(name: string): { readonly prototype: Error } | undefined {
  const builtIn = { AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  const ours = { CancellationError, DeadlockError, IllegalStateError, NoSuchElementError, RejectedExecutionError };
  return new Map(Object.entries({ ...builtIn, ...ours, TimeoutError, WorkerError })).get(name);
}

export function unpackThrow(packed: PackedThrow): unknown {
  if ("value" in packed) return packed.value;
  const error = new Error(packed.message);
  Object.setPrototypeOf(error, (packed.classes.map(knownClass).find(Boolean) ?? Error).prototype);
  const define = (key: string, value: unknown, enumerable = false): unknown =>
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  if (error.name !== packed.name) define("name", packed.name);
  define("stack", packed.stack);
  for (const [key, value, isEnumerable] of packed.fields) {
    define(key, Array.isArray(value) ? value.map(unpackThrow) : unpackThrow(value), isEnumerable);
  }
  return error;
}
