// Makes timers, clocks and randomness virtual. Each patch asks which run its caller is in, and outside any it makes the
// real call, so other tests in the same process notice nothing.
import { builtin } from "@ec/core/internal";
import type { Installer } from "../platform/retain.js";
import { patchClocks } from "./clocks.js";
import { patchCrypto } from "./crypto.js";
import { patchTimerPromises } from "./timer-promises.js";
import { patchTimers } from "./timers.js";

export const globals: Installer = {
  name: "virtual time",
  patch(patcher) {
    // These save the timer functions when they load, and their own housekeeping must stay real.
    for (const id of ["node:http", "node:tls", "node:child_process"]) builtin(id);
    patchTimerPromises(patcher);
    patchTimers(patcher);
    patchClocks(patcher);
    patchCrypto(patcher);
  },
};
