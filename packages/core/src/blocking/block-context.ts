import { checkFunction, checkMethod, wrongType } from "../arguments.js";
import { shared } from "../host/shared.js";

/** The proof that a wait goes through `Await`, and so through the current {@link BlockContext}. */
export interface CanAwait {
  /** `"CanAwait"`. Only `Await` and `blocking` have the real permit. */
  readonly [Symbol.toStringTag]: "CanAwait";
}

/** Is told when code is about to block its thread. A pool uses this to add a thread meanwhile. */
export interface BlockContext {
  /** Calls `thunk`, which may block, and returns its result. */
  blockOn<T>(thunk: () => T, permission: CanAwait): T;
}

interface Blocking {
  readonly permit: CanAwait;
  readonly fallback: BlockContext;
  current: BlockContext;
}

function state(): Blocking {
  return shared("blocking", 1, () => {
    const fallback: BlockContext = { blockOn: (thunk) => thunk() };
    return { permit: { [Symbol.toStringTag]: "CanAwait" }, fallback, current: fallback };
  });
}

/** Finds and replaces the block context of this thread. */
export const BlockContext = {
  /** The one that `Await` and `blocking` go through now. */
  get current(): BlockContext {
    return state().current;
  },

  /** Just calls the thunk. */
  get defaultBlockContext(): BlockContext {
    return state().fallback;
  },

  /** Makes `context` current until `body` returns. It does not follow `body` across an `await`. */
  withBlockContext<T>(context: BlockContext, body: () => T): T {
    checkMethod("context", context, "blockOn", "a BlockContext");
    checkFunction("body", body);
    const outer = replaceBlockContext(context);
    try {
      return body();
    } finally {
      replaceBlockContext(outer);
    }
  },
};

/** Makes `context` current for good. Returns the one before. */
export function replaceBlockContext(context: BlockContext): BlockContext {
  const outer = state().current;
  state().current = context;
  return outer;
}

/**
 * Marks `body` as code that may block its thread, and returns its result. In a pool's task, the pool may add a thread
 * for as long as it lasts.
 *
 * @example
 * ```ts
 * import { existsSync } from "node:fs";
 * import { blocking } from "@ec/core";
 *
 * blocking(() => existsSync(".")); // => true
 * ```
 */
export function blocking<T>(body: () => T): T {
  checkFunction("body", body);
  return blockWithPermit(() => body());
}

export function blockWithPermit<T>(body: (permit: CanAwait) => T): T {
  const { current, permit } = state();
  return current.blockOn(() => body(permit), permit);
}

export function checkPermit(permit: unknown): void {
  if (permit !== state().permit) throw wrongType("permit", "a CanAwait", permit, "Call Await.result or Await.ready.");
}
