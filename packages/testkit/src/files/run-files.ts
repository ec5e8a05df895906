import { IllegalStateError } from "@ec/core";
import { formatNanos } from "@ec/core/internal";
import { currentRun } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import { ERRAND } from "../real/patience.js";
import { afterReal } from "../virtual/real-timers.js";
import { NANOS_PER_MILLI } from "../virtual/time.js";
import { Descriptors, pathOfDescriptor } from "./descriptors.js";
import type { Callback } from "./internals.js";

/** A call may take this many times `realPatience`, and at least a second. */
const PATIENCE_FACTOR = 5;

const attached = new WeakMap<Run, RunFiles>();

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
  private ownHolds = 0;

  constructor(readonly run: Run) {
    attached.set(run, this);
  }

  /** False while a host's modules load and after the verdict, when no step would come. Calls are then real work. */
  get isChoosing(): boolean {
    const { stage } = this.run;
    return !stage.isConcluded && stage.holds <= this.ownHolds;
  }

  /** Calls `start` in a step of its own, or at once if there will be none. `subjects` are paths or descriptors. */
  inTurn(name: string, subjects: unknown[], start: () => void): void {
    if (!this.isChoosing) start();
    else this.run.stage.io(`fs.${name}`, start, () => [`fs.${name}`, ...subjects.flatMap(nameOf)].join(" "));
  }

  /** Keeps the run still until the returned function is called, which passes its arguments on to `callback`. */
  waitFor(name: string, callback: Callback): Callback {
    const { run } = this;
    const end = this.isChoosing ? this.freeze(name) : run.real.ledger.begin("a file call", ERRAND);
    let isPending = true;
    return function (this: unknown, ...results) {
      if (!isPending) return;
      isPending = false;
      try {
        callback.apply(this, results);
      } catch (error) {
        run.fail(error);
      } finally {
        end();
      }
    };
  }

  private freeze(name: string): () => void {
    const { stage, real } = this.run;
    const release = stage.freeze();
    const limit = Math.max(1000, PATIENCE_FACTOR * real.realPatience);
    let isHeld = true;
    this.ownHolds++;
    const end = (): void => {
      if (isHeld) this.ownHolds--;
      isHeld = false;
      cancel();
      release();
    };
    const giveUp = (): void => {
      stage.fail(stuck(name, limit));
      end();
    };
    const cancel = afterReal(limit, giveUp, true);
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
