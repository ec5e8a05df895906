import type { Future } from "@ec/core";
import { Completer, observe, onAbort, watch } from "@ec/core/internal";

/** One task whose outcome several callers wait for. If all of them leave before it starts, it is dropped. */
export class Flight {
  private readonly controller = new AbortController();
  private readonly result = new Completer();
  private callers = 0;

  /** @param onEnd - Called before any caller hears of the outcome, so that one who asks again gets a new flight. */
  start(submit: (signal: AbortSignal) => Future<unknown>, onEnd: () => void): void {
    const task = submit(this.controller.signal);
    this.result.dependOn(task);
    watch(observe(task), (outcome) => {
      onEnd();
      this.result.complete(outcome);
    });
  }

  join(signal: AbortSignal | undefined): Future<unknown> {
    const shared = this.result.future;
    this.callers++;
    if (signal === undefined) return shared;
    const caller = new Completer();
    caller.dependOn(shared);
    const stopListening = onAbort(signal, (reason) => {
      watcher.stop();
      if (--this.callers === 0) this.controller.abort(reason);
      caller.abort(reason);
    });
    const watcher = watch(shared, (outcome) => {
      stopListening();
      // Observed only now: a failure that no caller stayed for is reported.
      observe(shared);
      caller.complete(outcome);
    });
    return caller.future;
  }
}
