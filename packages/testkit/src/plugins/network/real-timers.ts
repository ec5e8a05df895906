// Real timers that libraries on the network would otherwise use. It leans on the fields of Node's timer objects.

import { builtin, unpatched } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { currentRun } from "../../contracts/context.js";
import { realTicks, VirtualImmediate, VirtualTimeout } from "../../loop/timer-handles.js";
import type { Patcher } from "../../platform/patcher.js";
import { enterScope } from "../../platform/scope.js";

interface RealTimeout {
  _onTimeout: (() => void) | null;
  _idleTimeout: number;
  readonly _repeat: number | null;
  /** The next of those with the same delay, in a ring. */
  readonly _idleNext: RealTimeout | null;
  hasRef(): boolean;
}

interface RealImmediate {
  readonly _onImmediate: (...args: unknown[]) => void;
  readonly _argv: unknown[] | undefined;
  readonly _destroyed: boolean;
}

/** The period of undici's tick, now and before 6.20. */
const TICK_PERIODS = [499, 1000];
const standIns = new WeakMap<RealTimeout, VirtualTimeout>();

const timers = (): typeof import("node:timers") => builtin("node:timers") as typeof import("node:timers");

function withRealTimeout<T>(millis: number, use: (timer: RealTimeout) => T): T {
  const sample = enterScope(undefined, () => unpatched(timers().setTimeout)(() => {}, millis));
  const result = use(sample as unknown as RealTimeout);
  unpatched(timers().clearTimeout)(sample);
  return result;
}

function isTick(timer: RealTimeout): boolean {
  return (
    TICK_PERIODS.includes(timer._idleTimeout) &&
    /^onT/.test(timer._onTimeout?.name ?? "") &&
    !timer._repeat &&
    !timer.hasRef()
  );
}

function takeOver(run: RunContext, tick: RealTimeout): void {
  const { _onTimeout, _idleTimeout } = tick;
  unpatched(timers().clearTimeout)(tick as unknown as NodeJS.Timeout);
  Object.assign(tick, { _onTimeout, _idleTimeout });
  standIns.get(tick)?.close();
  standIns.set(
    tick,
    new VirtualTimeout(run, () => tick._onTimeout?.(), _idleTimeout, [], false, "node:timers").unref(),
  );
}

/** undici drives all its timeouts by refreshing one timer. If plain code made that, a virtual one takes its place. */
export function patchRealTick(patcher: Patcher): void {
  patcher.around(withRealTimeout(1, Object.getPrototypeOf), "refresh", (call, timer: RealTimeout) => {
    const run = currentRun();
    if (run?.conditions.network && isTick(timer)) {
      takeOver(run, timer);
      return timer;
    }
    standIns.get(timer)?.close();
    return call();
  });
}

/** While the tick is going, undici does not refresh it for a new timeout. */
export function takeOverRunningTicks(run: RunContext): void {
  const othersBeside = (sample: RealTimeout): RealTimeout[] => {
    const found = [];
    for (let timer = sample._idleNext; timer && timer !== sample; timer = timer._idleNext) found.push(timer);
    return found;
  };
  const ticks = TICK_PERIODS.flatMap((millis) => withRealTimeout(millis, othersBeside)).filter(isTick);
  for (const tick of ticks) enterScope(run, () => takeOver(run, tick));
  for (const find of [...realTicks]) enterScope(run, () => find()?.refresh());
}

/** Makes a step of an immediate that was set through a saved function, so that a delivery can come before it. */
export function takeOverImmediate(run: RunContext, handle: object): void {
  const real = handle as RealImmediate;
  const { _onImmediate: callback, _argv: args = [] } = real;
  const virtual = new VirtualImmediate(run, () => callback.apply(real, args), [], "node:timers");
  // Node is still setting it up.
  process.nextTick(() => {
    if (real._destroyed) virtual.close();
    unpatched(timers().clearImmediate)(handle as NodeJS.Immediate);
    // From here on only clearImmediate reads these.
    Object.defineProperties(real, {
      _onImmediate: { value: callback },
      _destroyed: { get: () => Boolean(virtual.close()) },
    });
  });
}
