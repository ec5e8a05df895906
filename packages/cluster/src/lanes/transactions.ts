import { Future } from "@ec/core";
import { Completer, durationOf, observe, watch } from "@ec/core/internal";
import { sleep } from "@ec/scheduler";
import type { Hold } from "../hold.js";
import type { ClusterSettings } from "../options.js";
import type { Connector } from "../store/contracts.js";
import type { Work } from "./job.js";

export type Transaction<T> = (client: never, hold: Hold) => T | PromiseLike<T>;

/** Rolls back a transaction whose task has not been called. */
const PAUSED = /* @__PURE__ */ Symbol("paused");

/** The work of a job that runs `task` in a transaction. The task begins only once it has a client of the pool. */
export function transactionOf(
  transact: NonNullable<Connector["transact"]>,
  task: Transaction<unknown>,
  reporter: ClusterSettings,
): Work {
  return (turn, job) => {
    const { lane } = job.site;
    const ending = new Completer();

    const body = (client: never): unknown => {
      if (lane.limits.pace?.isPaused) throw PAUSED;
      const returned = turn.begin(job.charges, (hold) => task(client, hold));
      if (!(returned instanceof Future)) return returned;
      // If the lane finds it deadlocked, the transaction must roll back rather than go on.
      const outcome = new Completer();
      for (const source of [observe(returned), job.result.future]) watch(source, (ended) => outcome.complete(ended));
      ending.dependOn(returned);
      if (job.phase === "running") lane.finder().lookAt(job);
      return outcome.future;
    };

    const begin = (): void =>
      void transact(turn, body, job.signal, task).then(
        (value) => ending.succeed(value),
        (error) => {
          if (error !== PAUSED) return ending.fail(error, reporter);
          const left = lane.limits.pace?.pauseLeft ?? 0;
          return watch(observe(sleep(durationOf(left), { signal: job.signal })), begin);
        },
      );

    begin();
    return observe(ending.future);
  };
}
