// The system stamps files with the real time, which means nothing beside a run's clock. Most callers of `stat` want
// only a size or a kind, so a run warns when the program reads such a stamp, and not when it gets one.
import type { Patcher } from "../../platform/patcher.js";
import { realDate } from "../../platform/real-timers.js";
import { internals } from "./internals.js";
import { currentFiles } from "./run-files.js";

const REAL_STAMP =
  "The program read the time of a file that changed during the run. That time is real and the run's clock is virtual, " +
  "so the file's age is wrong. Set the time with utimes, or keep it out of decisions.";

const TIMES = ["atime", "mtime", "ctime", "birthtime"];
/** The system's stamps come from a clock that is up to this many milliseconds behind. */
const COARSENESS = 20;

export function patchTimes(patcher: Patcher): void {
  for (const bigint of [false, true]) {
    const prototype: object = Object.getPrototypeOf(internals().fs.statSync(process.execPath, { bigint }));
    const makesDates = !("birthtime" in prototype);
    for (const key of TIMES.flatMap((name) => [name, `${name}Ms`, ...(bigint ? [`${name}Ns`] : [])])) {
      // Since Node 22, a date is made on demand from the milliseconds.
      if (key in prototype) continue;
      patcher.define(prototype, key, { get: () => undefined, set: setterOf(key, makesDates) });
    }
  }
}

/** Takes the assignment in the constructor of a `Stats`. */
function setterOf(key: string, makesDates: boolean): (this: object, value: unknown) => void {
  return function set(value) {
    const files = currentFiles();
    const millis = Number(value) / (key.endsWith("Ns") ? 1e6 : 1);
    const isReal = files !== undefined && millis >= files.realStart - COARSENESS && millis <= realDate() + COARSENESS;
    const get = (): unknown => {
      // Node 20 reads the milliseconds itself, to make the dates.
      const isComplete = !makesDates || Object.hasOwn(this, "birthtime");
      if (isComplete && !files?.run.isOver) files?.run.control.warn(REAL_STAMP);
      return value;
    };
    const property = isReal ? { get, set } : { value, writable: true };
    Object.defineProperty(this, key, { ...property, enumerable: true, configurable: true });
  };
}
