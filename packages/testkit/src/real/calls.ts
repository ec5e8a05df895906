import { bindContext, hosts } from "@ec/core/internal";
import { realNow } from "../virtual/real-timers.js";
import { enterScope } from "../virtual/scope.js";
import { Ledger } from "./ledger.js";
import { BUSY_CALL, ERRAND, type Patience } from "./patience.js";
import type { RealWork } from "./work.js";

/** One call of `sim.real`. */
export class RealCall {
  /** Set once it has settled: hands the result to the run, in the async context of the caller. */
  deliver: (() => void) | undefined = undefined;
  /** Calls the function, outside the run. */
  readonly start: () => void;
  private ledger: Ledger | undefined;
  private since = realNow();

  constructor(fn: () => unknown, deliver: (result: Promise<unknown>) => void, onSettled: () => void) {
    this.ledger = new Ledger(() => {});
    const call = this;
    const scope = {
      host: hosts().real,
      simulation: undefined,
      isOver: false,
      // What the call has opened lives on after it, and must not fill or retain the ledger.
      get ledger() {
        return call.ledger;
      },
    };
    const deliverHere = bindContext(deliver);
    this.start = bindContext<void, void>(() => {
      const result = enterScope(scope, async () => fn());
      const settle = (): void => {
        this.ledger = undefined;
        this.deliver = () => deliverHere(result);
        onSettled();
      };
      result.then(settle, settle);
    });
  }

  /** @param mayWaitForRun - Whether there is a sign that the call waits for code inside the run. */
  poll(now: number, mayWaitForRun: boolean): RealWork {
    const { ledger } = this;
    const inner = ledger?.underWay(now) ?? [];
    const isBusy = inner.length > 0 || Boolean(ledger?.pendingTimers().length);
    this.since = inner.reduce((latest, { since }) => Math.max(latest, since), this.since);
    const patience: Patience = isBusy && !mayWaitForRun ? BUSY_CALL : ERRAND;
    return { label: "sim.real", patience, since: this.since, isBrief: false };
  }
}
