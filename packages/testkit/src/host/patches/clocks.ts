import { addNanos } from "@ec/core/internal";
import { ORIGINAL } from "../../virtual/original.js";
import { NANOS_PER_MILLI } from "../../virtual/time.js";
import type { Run } from "../run.js";
import { UPTIME_AT_START } from "../simulated-host.js";
import { currentRun, type Patcher } from "./patcher.js";

const BILLION = 1_000_000_000n;

function uptime(run: Run): bigint {
  return BigInt(addNanos(UPTIME_AT_START, run.loop.now));
}

/** Methods are patched in place, since libraries keep `Date` and `performance` from the time of their import. */
export function patchClocks(patcher: Patcher): void {
  patcher.divert(Math, "random", (run) => run.random());
  patcher.divert(performance, "now", (run) => (UPTIME_AT_START + Number(run.loop.now)) / NANOS_PER_MILLI);

  const { process } = globalThis;
  patcher.divert(process, "uptime", (run) => Number(uptime(run)) / 1e9);
  patcher.divert(process?.hrtime, "bigint", uptime);
  patcher.divert(process, "hrtime", (run, [seconds, nanos]: [number, number] = [0, 0]) => {
    const time = uptime(run) - BigInt(seconds) * BILLION - BigInt(nanos);
    return [Number(time / BILLION), Number(time % BILLION)];
  });

  patcher.divert(Date, "now", (run) => run.wallClock());
  patcher.replace(Date.prototype, "constructor", virtualDate);
  patcher.replace(globalThis, "Date", virtualDate);
}

/** A proxy shares the real prototype, so `instanceof` holds for dates from either side. */
function virtualDate(RealDate: DateConstructor): DateConstructor {
  return new Proxy(RealDate, {
    construct(target, args, newTarget) {
      const run = args.length === 0 ? currentRun() : undefined;
      return Reflect.construct(target, run ? [run.wallClock()] : args, newTarget);
    },
    apply(target) {
      const run = currentRun();
      return run ? new target(run.wallClock()).toString() : target();
    },
    has: (target, key) => key === ORIGINAL || key in target,
  });
}
