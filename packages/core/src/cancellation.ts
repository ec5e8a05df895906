/** A handle on something that can be called off. It also works with `using`. */
export interface Cancelable {
  /** Calls it off. Later calls do nothing. */
  cancel(): void;
  /** The same as `cancel`. */
  [Symbol.dispose](): void;
}

/** A handle that calls `undo` at most once. */
export function cancelable(undo: () => void): Cancelable {
  let pending: (() => void) | undefined = undo;
  const cancel = (): void => {
    const action = pending;
    pending = undefined;
    action?.();
  };
  return { cancel, [Symbol.dispose]: cancel };
}

type AbortHandler = (reason: unknown) => void;

const handlersOf = /* @__PURE__ */ new WeakMap<AbortSignal, Set<AbortHandler>>();

/**
 * Calls `handler` when `signal` aborts, until the returned function is called. All handlers of a signal share one
 * listener: Node warns at the eleventh, and finds each in linear time.
 */
export function onAbort(signal: AbortSignal, handler: AbortHandler): () => void {
  const handlers = handlersOf.get(signal) ?? new Set();
  if (handlers.size === 0) {
    handlersOf.set(signal, handlers);
    signal.addEventListener("abort", dispatchAbort);
  }
  handlers.add(handler);
  return () => {
    if (handlers.delete(handler) && handlers.size === 0) signal.removeEventListener("abort", dispatchAbort);
  };
}

const aborting: unknown[] = [];

/** Whether `error` is the reason of a signal whose handlers are being called. A reason can be any value. */
export function isAbortingWith(error: unknown): boolean {
  return aborting.includes(error);
}

function dispatchAbort(this: AbortSignal): void {
  const handlers = handlersOf.get(this) ?? new Set();
  aborting.push(this.reason);
  try {
    for (const handler of handlers) {
      handlers.delete(handler);
      handler(this.reason);
    }
  } finally {
    aborting.pop();
  }
  // Last, since a handler may have added another.
  this.removeEventListener("abort", dispatchAbort);
}
