import type { DurationInput } from "@ec/duration";
import { checkContext, checkCount, checkFunction, checkOptions, wrongType } from "../arguments.js";
import type { CanAwait } from "../blocking/block-context.js";
import type { Cancelable } from "../cancellation.js";
import type { ExecutionContext } from "../contracts.js";
import { NoSuchElementError } from "../errors.js";
import type { Try } from "../try.js";
import { bodyNode, failedNode, nodeIn, unit } from "./create.js";
import { gather, race } from "./gather.js";
import { adoptAll, find, fold, listOf, traverse } from "./lists.js";
import { adopt, FUTURE, FutureNode } from "./node.js";
import { NEVER, SUCCEEDED } from "./states.js";

/** What `F` holds, if it is a thenable; else `F`. Unlike `Awaited`, it takes off one layer. */
export type ValueOf<F> = F extends Future<infer T> ? T : F extends PromiseLike<infer T> ? T : F;

/** Options of {@link Future.traverse}. */
export interface TraverseOptions {
  /** How many items may be under way at once. The next starts when any ends. Default: all. */
  parallelism?: number | undefined;
  /** Where `fn` runs. Default: the global context. */
  ec?: ExecutionContext | undefined;
}

/**
 * A value that comes later. It can be awaited like a promise; it can also be read without waiting, and each callback
 * names the context that it runs on (`ec`, by default the global one). Callbacks run oldest first.
 *
 * A failure that nothing has observed when the event loop next turns is reported, unless it is a cancellation.
 *
 * @example
 * ```ts
 * import { Future } from "@ec/core";
 *
 * const answer = Future.of(async () => 20).map((n) => n + 1).map((n) => n * 2);
 * await answer; // => 42
 * answer.value; // => { ok: true, value: 42 }
 * ```
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the class declares every member of the interface
export abstract class Future<T> {
  private constructor() {
    throw new TypeError("Future has no constructor. Use Future.of(body), or new Deferred() to complete one by hand.");
  }

  /** Runs `body` on `ec`, and follows a thenable that it returns. A lane stays occupied until that settles. */
  static of<T>(body: () => T | PromiseLike<T>, ec?: ExecutionContext): Future<T> {
    checkFunction("body", body);
    return expose(bodyNode(body, ec));
  }

  /** Follows any thenable. A future is returned as it is. */
  static from<T>(thenable: T | PromiseLike<T>): Future<T> {
    return expose(adopt(thenable));
  }

  /** Already completed with `value`, which is not followed even if it is a thenable. */
  static successful<T>(value: T): Future<T> {
    return expose(nodeIn(SUCCEEDED, value));
  }

  /** Already failed with `error`. */
  static failed<T = never>(error: unknown): Future<T> {
    return expose(failedNode(error));
  }

  /** Already completed with `outcome`. */
  static fromTry<T>(outcome: Try<T>): Future<T> {
    checkTry(outcome);
    return outcome.ok ? Future.successful(outcome.value) : Future.failed(outcome.error);
  }

  /** Already completed with `undefined`. */
  static get unit(): Future<void> {
    return expose(unit);
  }

  /** Never completes, and keeps no callbacks. */
  static get never(): Future<never> {
    return expose(never);
  }

  /** Every value, in order, as `Promise.all` gives them. It fails on the first failure. */
  static sequence<const F extends readonly unknown[]>(futures: F): Future<{ -readonly [K in keyof F]: ValueOf<F[K]> }>;
  /** The same for any iterable. */
  static sequence<F>(futures: Iterable<F>): Future<ValueOf<F>[]>;
  static sequence(futures: Iterable<unknown>): Future<unknown> {
    return expose(gather(new FutureNode(), adoptAll(futures)));
  }

  /**
   * Calls `fn` for each item and gives the results in order. After the first failure it starts nothing more.
   *
   * @example
   * ```ts
   * import { Future } from "@ec/core";
   *
   * await Future.traverse([1, 2, 3], async (n) => n * n, { parallelism: 2 }); // => [1, 4, 9]
   * ```
   */
  static traverse<A, B>(
    items: Iterable<A>,
    fn: (item: A, index: number) => B | PromiseLike<B>,
    options: TraverseOptions = {},
  ): Future<B[]> {
    checkOptions(options, { concurrency: "parallelism" });
    if ("execute" in options) throw wrongType("options", "{ ec, parallelism }", options, "Pass a context as { ec }.");
    const { parallelism = Infinity, ec } = options;
    checkCount("parallelism", parallelism, 1);
    checkCallback("fn", fn, ec);
    return expose(traverse(listOf("items", items), fn, parallelism, ec));
  }

  /** The outcome of whichever completes first. The others keep no callback. */
  static firstCompletedOf<F>(futures: Iterable<F>): Future<ValueOf<F>> {
    const members = adoptAll(futures);
    return members.length === 0 ? failedForEmpty("firstCompletedOf") : expose(race(new FutureNode(), members));
  }

  /** The first value in list order that passes `test`, or `undefined`. Failed futures are passed over. */
  static find<T>(
    futures: Iterable<PromiseLike<T>>,
    test: (value: T) => boolean,
    ec?: ExecutionContext,
  ): Future<T | undefined> {
    checkCallback("test", test, ec);
    return expose(find(adoptAll(futures), test as (value: unknown) => boolean, ec));
  }

  /** Combines the values in list order, starting from `zero`. It fails with the first failure in that order. */
  static foldLeft<T, S>(
    futures: Iterable<PromiseLike<T>>,
    zero: S,
    fn: (sum: S, value: T) => S | PromiseLike<S>,
    ec?: ExecutionContext,
  ): Future<S> {
    checkCallback("fn", fn, ec);
    return expose(fold(adoptAll(futures), nodeIn(SUCCEEDED, zero), fn as () => unknown, ec));
  }

  /** Like `foldLeft`, starting from the first value. An empty list fails with `NoSuchElementError`. */
  static reduceLeft<T>(
    futures: Iterable<PromiseLike<T>>,
    fn: (sum: T, value: T) => T | PromiseLike<T>,
    ec?: ExecutionContext,
  ): Future<T> {
    checkCallback("fn", fn, ec);
    const [first, ...rest] = adoptAll(futures);
    return first === undefined ? failedForEmpty("reduceLeft") : expose(fold(rest, first, fn as () => unknown, ec));
  }

  /** The outcome, or `undefined` while there is none. Reading a failure observes it. */
  abstract readonly value: Try<T> | undefined;
  /** Whether it has succeeded or failed. */
  abstract readonly isCompleted: boolean;
  /** `"Future"`. */
  abstract readonly [Symbol.toStringTag]: string;

  /** Calls back with the outcome, unless cancelled first. What the callback throws is reported. */
  abstract onComplete(callback: (outcome: Try<T>) => unknown, ec?: ExecutionContext): Cancelable;
  /** Calls `fn` with the value. It does not observe a failure. What `fn` throws is reported. */
  abstract foreach(fn: (value: T) => unknown, ec?: ExecutionContext): void;
  /** The result of `fn`, never flattened. For async work use `flatMap`. */
  abstract map<U>(fn: (value: T) => U, ec?: ExecutionContext): Future<U>;
  /** Follows the thenable that `fn` returns. A returned `Future` does not keep `ec` occupied. */
  abstract flatMap<U>(fn: (value: T) => PromiseLike<U>, ec?: ExecutionContext): Future<U>;
  /** The value, narrowed, if it passes `test`; else `NoSuchElementError`. */
  abstract filter<U extends T>(test: (value: T) => value is U, ec?: ExecutionContext): Future<U>;
  /** The value if it passes `test`; else `NoSuchElementError`. */
  abstract filter(test: (value: T) => boolean, ec?: ExecutionContext): Future<T>;
  /** Turns either outcome into either outcome. */
  abstract transform<U>(fn: (outcome: Try<T>) => Try<U>, ec?: ExecutionContext): Future<U>;
  /** Turns either outcome into a thenable, and follows it. */
  abstract transformWith<U>(fn: (outcome: Try<T>) => PromiseLike<U>, ec?: ExecutionContext): Future<U>;
  /** Turns a failure into a value, never flattened. Throw the error again to leave it be. */
  abstract recover<U>(fn: (error: unknown) => U, ec?: ExecutionContext): Future<T | U>;
  /** Turns a failure into a thenable, and follows it. */
  abstract recoverWith<U>(fn: (error: unknown) => PromiseLike<U>, ec?: ExecutionContext): Future<T | U>;
  /** The same outcome, after `fn` has seen it and ended. What `fn` throws is reported. */
  abstract andThen(fn: (outcome: Try<T>) => unknown, ec?: ExecutionContext): Future<T>;
  /** Both values. It fails as soon as either does. */
  abstract zip<U>(other: PromiseLike<U>): Future<[T, U]>;
  /** `fn` of both values, never flattened. */
  abstract zipWith<U, R>(other: PromiseLike<U>, fn: (a: T, b: U) => R, ec?: ExecutionContext): Future<R>;
  /** This value, else that of `other`. If both fail it keeps this error. */
  abstract fallbackTo<U>(other: PromiseLike<U>): Future<T | U>;
  /** Follows the thenable that this future holds. */
  abstract flatten<U>(this: Future<PromiseLike<U>>): Future<U>;
  /** Succeeds with the error of this future. If there is none, it fails with `NoSuchElementError`. */
  abstract failed(): Future<unknown>;
  /** As on a promise (Promises/A+). The callbacks run on the global context. */
  abstract then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Future<A | B>;
  /** As on a promise. */
  abstract catch<B = never>(onRejected?: ((error: unknown) => B | PromiseLike<B>) | null): Future<T | B>;
  /** As on a promise. */
  abstract finally(onFinally?: (() => unknown) | null): Future<T>;
  /** A native promise of the same outcome, for code that insists on one. */
  abstract toPromise(): Promise<T>;
  /** Call `Await.ready` instead: it supplies the permit. */
  abstract ready(atMost: DurationInput, permit: CanAwait): this;
  /** Call `Await.result` instead: it supplies the permit. */
  abstract result(atMost: DurationInput, permit: CanAwait): T;

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && FUTURE in value;
  }
}

/** Linters look for `Promise` among the base types, where `implements` would not put it. */
export interface Future<T> extends Promise<T> {}

const never = /* @__PURE__ */ nodeIn(NEVER, undefined);

/** Gives a node its public type. It compiles only while the node has every member. */
export function expose<T>(node: FutureNode): Future<T> {
  return node satisfies Record<keyof Future<T>, unknown> as unknown as Future<T>;
}

export function checkTry(outcome: Try<unknown>): void {
  if (typeof outcome?.ok !== "boolean") throw wrongType("outcome", "a Success or a Failure", outcome);
}

function checkCallback(name: string, fn: unknown, ec: ExecutionContext | undefined): void {
  checkFunction(name, fn);
  if (ec !== undefined) checkContext("ec", ec);
}

function failedForEmpty<T>(name: string): Future<T> {
  return Future.failed(new NoSuchElementError(`${name} got an empty list. Pass at least one future.`));
}
