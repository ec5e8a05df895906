import { builtin } from "@ec/core/internal";
import { patchClocks } from "./clocks.js";
import { patchCrypto } from "./crypto.js";
import { Patcher } from "./patcher.js";
import { patchTimerPromises } from "./timer-promises.js";
import { patchTimers } from "./timers.js";

/** Patches the host's timers and clocks. They behave as before outside a run. Returns the way to restore them. */
export function installPatches(): () => void {
  const patcher = new Patcher();
  // These save the timer functions when they load, and their own housekeeping must stay real.
  for (const id of ["node:http", "node:tls", "node:child_process"]) builtin(id);
  patchTimerPromises(patcher);
  patchTimers(patcher);
  patchClocks(patcher);
  patchCrypto(patcher);
  Patcher.syncNamedImports();
  return () => {
    patcher.restore();
    Patcher.syncNamedImports();
  };
}
