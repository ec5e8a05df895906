import { parentPort } from "node:worker_threads";
import { isThenable } from "@ec/core/internal";
import type { Notice } from "../protocol/messages.js";
import type { Status } from "../protocol/status.js";

let lastRound = 0;

/** Calls `task` under the watchdog. If it ends too late, this never settles: the thread is being ended. */
export async function callWithin(millis: number, status: Status, task: () => unknown): Promise<unknown> {
  lastRound = (lastRound % 2 ** 30) + 1;
  const round = lastRound;
  status.startRace(round);
  parentPort?.postMessage({ ecTimeLimit: [round, millis] } satisfies Notice);
  try {
    const returned = task();
    // Without an await, which would count the microtasks that a finished task left behind.
    return isThenable(returned) ? await returned : returned;
  } finally {
    if (!status.winRace(round)) await new Promise(() => {});
    parentPort?.postMessage({ ecTimeLimit: "over" } satisfies Notice);
  }
}
