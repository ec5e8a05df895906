import { bindContext, hosts } from "@ec/core/internal";
import { realNow } from "../platform/real-timers.js";
import { enterScope } from "../platform/scope.js";
import { BUSY_CALL, ERRAND, type WaitPolicy } from "./wait-policy.js";
import type { RealWork } from "./work.js";
import { WorkTracker } from "./work-tracker.js";

/** One call of `sim.real`. */
export class RealCall {
  /** Set once it has settled: hands the result to the run, in the async context of the caller. */
  deliver: (() => void) | undefined = undefined;
  /** Calls the function, outside the run. */
  readonly start: () => void;
  private tracker: WorkTracker | undefined;
  private since = realNow();

  constructor(fn: () => unknown, deliver: (result: Promise<unknown>) => void, onSettled: () => void) {
    this.tracker = new WorkTracker(() => {});
    const call = this;
    const scope = {
      host: hosts().real,
      simulation: undefined,
      isOver: false,
      // What the call has opened lives on after it, and must not fill or retain the tracker.
      get ledger() {
        return call.tracker;
      },
    };
    const deliverHere = bindContext(deliver);
    this.start = bindContext<void, void>(() => {
      const result = enterScope(scope, async () => fn());
      const settle = (): void => {
        this.tracker = undefined;
        this.deliver = () => deliverHere(result);
        onSettled();
      };
      result.then(settle, settle);
    });
  }

  /** @param mayWaitForRun - Whether there is a sign that the call waits for code inside the run. */
  poll(now: number, mayWaitForRun: boolean): RealWork {
    const { tracker } = this;
    const inner = tracker?.underWay(now) ?? [];
    const isBusy = inner.length > 0 || Boolean(tracker?.pendingTimers().length);
    this.since = inner.reduce((latest, { since }) => Math.max(latest, since), this.since);
    const policy: WaitPolicy = isBusy && !mayWaitForRun ? BUSY_CALL : ERRAND;
    return { label: "sim.real", policy, since: this.since, isBrief: false };
  }
}
