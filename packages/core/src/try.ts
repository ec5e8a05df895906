import { checkFunction } from "./arguments.js";

/** How some work ended: with a value, or with an error. Test `ok` to tell which. */
export type Try<T> =
  | {
      /** It succeeded. */
      readonly ok: true;
      /** What it gave. */
      readonly value: T;
    }
  | {
      /** It failed. */
      readonly ok: false;
      /** What it threw. */
      readonly error: unknown;
    };

/** The outcome of work that gave `value`. */
export function Success<T>(value: T): Try<T> {
  return { ok: true, value };
}

/** The outcome of work that threw `error`. */
export function Failure<T = never>(error: unknown): Try<T> {
  return { ok: false, error };
}

/**
 * Turns a throw into a value.
 *
 * @example
 * ```ts
 * import { Try } from "@ec/core";
 *
 * Try.of(() => JSON.parse("[1]")); // => { ok: true, value: [1] }
 * Try.of(() => JSON.parse("[")).ok; // => false
 * ```
 */
export const Try = {
  /** Calls `body` now. For async work use `Future.of`. */
  of<T>(body: () => T): Try<T> {
    checkFunction("body", body);
    try {
      return Success(body());
    } catch (error) {
      return Failure(error);
    }
  },
};
