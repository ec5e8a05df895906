// A task may never yield, and the owner may be busy or on a fake clock, so it is the supervisor that keeps the time.
import type { Worker } from "node:worker_threads";
import type { Notice } from "../protocol/messages.js";
import type { Status } from "../protocol/status.js";
import { setAlarm } from "./alarm.js";

/** Once `expired` is called, the worker neither answers its task nor starts another. */
export function enforceTimeLimits(worker: Worker, status: Status, expired: () => void): void {
  let cancel: (() => void) | undefined;
  worker.on("message", (notice: Partial<Notice> | undefined) => {
    const limit = notice?.ecTimeLimit;
    if (limit === undefined) return;
    cancel?.();
    if (limit !== "over") cancel = setAlarm(limit[1], () => status.winRace(limit[0]) && expired());
  });
  worker.on("exit", () => cancel?.());
}
