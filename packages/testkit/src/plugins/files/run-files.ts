import { IllegalStateError } from "@ec/core";
import { formatNanos, NANOS_PER_MILLI, nanosBetween } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { currentRun } from "../../contracts/context.js";
import { Operation } from "../../loop/operation.js";
import { afterReal, realDate } from "../../platform/real-timers.js";
import { ERRAND } from "../../real-io/wait-policy.js";
import { trackerOf } from "../../real-io/work-tracker.js";
import { Descriptors, pathOfDescriptor } from "./descriptors.js";
import type { Callback } from "./internals.js";

/** A call may take this many times `realPatience`, and at least a second. */
const PATIENCE_FACTOR = 5;

const NEVER_LOSES =
  "A file call was under way shortly before a timer was due. File calls take no time, whatever timerLateness is, so the " +
  "timer never came first. Pass files: { latency } to try that too.";

const attached = new WeakMap<RunContext, RunFiles>();

/** The files of the calling code's run, if it has the option. */
export function currentFiles(): RunFiles | undefined {
  const run = currentRun();
  return run && attached.get(run);
}

/** The file calls of one run. */
export class RunFiles {
  readonly descriptors = new Descriptors();
  /** The descriptors that the module loader is reading. */
  readonly loading = new Set<unknown>();
  readonly realStart: number = realDate();
  private readonly underWay = new Set<Promise<void>>();
  private hasWarned = false;

  constructor(readonly run: RunContext) {
    attached.set(run, this);
  }

  /** Calls `start` in a step of its own, or at once after the verdict. `subjects` are paths or descriptors. */
  inTurn(name: string, subjects: unknown[], start: () => void): void {
    const { run } = this;
    if (run.control.isConcluded) {
      start();
      return;
    }
    const operation = new Operation("io", `fs.${name}`, () => {
      this.warnOfNearTimer();
      start();
    });
    if (run.observer.wantsDetail) operation.detail = [`fs.${name}`, ...subjects.flatMap(nameOf)].join(" ");
    run.start(operation, run.conditions.fileLatency);
  }

  /**
   * Keeps the run still until the returned function is called with an error or with results, which go to `callback`.
   * `succeeded` hears of results first, and also when the run is over.
   */
  waitFor(name: string, callback: Callback, succeeded?: Callback): Callback {
    const { run } = this;
    const end = this.begin(name);
    return (...results) => {
      try {
        if (!results[0]) succeeded?.(...results.slice(1));
        // Work that went on would use descriptors that have been closed, and by then may be another file's.
        if (!run.isOver) callback(...results);
      } catch (error) {
        run.fail(error);
      } finally {
        end();
      }
    };
  }

  async release(): Promise<void> {
    await Promise.all(this.underWay);
    await this.descriptors.closeAll();
  }

  /** `timerLateness` asks for a machine that is slow at times, and on one a file call loses to a timer that is near. */
  private warnOfNearTimer(): void {
    const { conditions, control, loop } = this.run;
    if (this.hasWarned || conditions.timerLateness === 0 || conditions.fileLatency > 0) return;
    const isNear = ({ kind, role, deadline }: Operation): boolean =>
      kind === "timer" &&
      role === "program" &&
      deadline > loop.now &&
      nanosBetween(loop.now, deadline) <= conditions.timerLateness;
    this.hasWarned = loop.pending(isNear).length > 0;
    if (this.hasWarned) control.warn(NEVER_LOSES);
  }

  private begin(name: string): () => void {
    const { control, conditions } = this.run;
    // The teardown bounds real work, and would wait for an endless series of pauses.
    const resume = control.isConcluded ? trackerOf(this.run).begin("a file call", ERRAND) : control.pause();
    const limit = Math.max(1000, (PATIENCE_FACTOR * Number(conditions.realPatience)) / NANOS_PER_MILLI);
    let resolve = (): void => {};
    const ended = new Promise<void>((done) => {
      resolve = done;
    });
    this.underWay.add(ended);
    const end = (): void => {
      this.underWay.delete(ended);
      cancel();
      resolve();
      resume();
    };
    const giveUp = (): void => {
      control.fail(stuck(name, limit));
      end();
    };
    const cancel = afterReal(limit, giveUp);
    return end;
  }
}

function nameOf(subject: unknown): string[] {
  const path = typeof subject === "number" ? pathOfDescriptor(subject) : subject;
  return path === undefined ? [] : [String(path).replace(/^.*[\\/](?=.)/, "")];
}

function stuck(name: string, millis: number): Error {
  return new IllegalStateError(
    `fs.${name} has not returned after ${formatNanos(millis * NANOS_PER_MILLI)}. Under files each call runs alone, so ` +
      "one that waits for another, as on a named pipe, cannot end. Wrap it in sim.real(), or raise realPatience.",
  );
}
