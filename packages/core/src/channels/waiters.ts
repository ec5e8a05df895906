import { checkOptions, checkSignal } from "../arguments.js";
import { onAbort } from "../cancellation.js";
import { fail, settle } from "../future/cell.js";
import { quietFault } from "../future/fault.js";
import { FutureNode } from "../future/node.js";
import { FAILED } from "../future/states.js";
import { Line, type Linked } from "../line.js";

/** Options of an operation that waits. */
export interface WaitOptions {
  /** Gives up the wait: the future fails with `signal.reason`, and the operation has no effect. */
  signal?: AbortSignal | undefined;
}

export interface Waiter<T> extends Linked {
  readonly future: FutureNode;
  readonly cargo: T;
  stopListening: (() => void) | undefined;
}

export function abort(future: FutureNode, reason: unknown): FutureNode {
  settle(future, FAILED, quietFault(reason));
  return future;
}

/** Checks the options. Returns a failed future if their signal has aborted already. */
export function alreadyAborted(options: WaitOptions): FutureNode | undefined {
  checkOptions(options);
  checkSignal(options.signal);
  return options.signal?.aborted ? abort(new FutureNode(), options.signal.reason) : undefined;
}

/** Callers that wait their turn, each with a future and something that it brought along. */
export class Waiters<T = undefined> {
  private readonly line = new Line<Waiter<T>>();

  add(cargo: T, signal: AbortSignal | undefined): FutureNode {
    const future = new FutureNode();
    const waiter: Waiter<T> = { future, cargo, stopListening: undefined, next: undefined, previous: undefined };
    this.line.push(waiter);
    waiter.stopListening =
      signal &&
      onAbort(signal, (reason) => {
        this.line.remove(waiter);
        abort(future, reason);
      });
    return future;
  }

  /** The longest waiter, whose future is now the caller's to settle. */
  shift(): Waiter<T> | undefined {
    const waiter = this.line.shift();
    waiter?.stopListening?.();
    return waiter;
  }

  failAll(error: () => unknown): void {
    for (let waiter = this.shift(); waiter !== undefined; waiter = this.shift()) fail(waiter.future, error());
  }
}
