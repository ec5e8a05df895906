import { currentRun, type Patcher } from "../host/patches/patcher.js";
import { VirtualTimeout } from "../host/timer-handles.js";
import { unpatched } from "../virtual/original.js";
import { enterScope } from "../virtual/scope.js";

interface RealTimeout {
  readonly _onTimeout: (() => void) | null;
  readonly _idleTimeout: number;
  readonly _repeat: number | null;
  hasRef(): boolean;
}

const standIns = new WeakMap<RealTimeout, VirtualTimeout>();

/**
 * undici drives all its timeouts by refreshing one timer. If plain code made that first, it is real, so a run that
 * refreshes it gets a virtual one in its place.
 */
export function patchRealTick(patcher: Patcher): void {
  const { setTimeout, clearTimeout } = process.getBuiltinModule("node:timers");
  const sample = enterScope(undefined, () => unpatched(setTimeout)(() => {}, 1));
  clearTimeout(sample);
  patcher.around(Object.getPrototypeOf(sample), "refresh", (call, timer: RealTimeout) => {
    const run = currentRun();
    const standIn = standIns.get(timer);
    if (!run?.conditions.network || timer.hasRef() || timer._repeat || timer._idleTimeout > 1000) {
      standIn?.close();
      standIns.delete(timer);
      return call();
    }
    if (standIn !== undefined) standIn.refresh();
    else
      standIns.set(
        timer,
        new VirtualTimeout(run, () => timer._onTimeout?.(), timer._idleTimeout, [], false, "node:timers").unref(),
      );
    return timer;
  });
}
