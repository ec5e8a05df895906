import { addNanos, type Dependency, hangsOn, type Nanos, Timer } from "@ec/core/internal";
import type { Limits } from "./limits.js";
import type { Lines } from "./lines.js";
import { deadlocked, holding } from "./messages.js";
import type { Settings } from "./options.js";
import type { Task } from "./task.js";

/** A lane, as those that watch it see it. */
export interface Occupied extends Dependency {
  readonly settings: Settings;
  readonly limits: Limits;
  readonly lines: Lines;
  waitsFor(): Dependency | undefined;
  reportFailure(cause: unknown): void;
  /** Frees the place of a running task, and fails it. */
  abandon(task: Task, error: Error): void;
}

/** A walk of up to this many links is too short to matter. */
const SHORT_WALK = 256;
/** After a longer one the finder rests for this long for each link, which keeps it to a few percent of the time. */
const REST_NANOS = 1000;

/** Fails a running task when all the lane's places are certain to be waiting for the lane. */
export class DeadlockFinder {
  private isLookComing = false;
  private restsUntil: Nanos | undefined = undefined;
  private alarm: Timer | undefined = undefined;

  constructor(private readonly lane: Occupied) {}

  /** The submitter may be a callback in a running task's chain. Whether it returns the new future shows afterwards. */
  lookSoon(submitted: Task): void {
    if (this.isLookComing || !this.lane.lines.running.last?.running?.isTraceable) return;
    this.isLookComing = true;
    submitted.host.queue.execute(() => {
      this.isLookComing = false;
      this.look();
    });
  }

  look(): void {
    const { lines, limits, settings } = this.lane;
    const { running, waiting } = lines;
    const task = running.last;
    if (task === undefined || running.size < limits.concurrency || waiting.size === 0 || this.isResting(task)) return;
    let links = 0;
    const isDeadlocked = hangsOn({ any: running }, (dependency) => ++links > 0 && dependency === this.lane);
    if (links > SHORT_WALK) this.restsUntil = addNanos(task.host.timers().now(), links * REST_NANOS);
    if (isDeadlocked) this.lane.abandon(task, deadlocked(holding(settings.name, task, waiting.size)));
  }

  stop(): void {
    this.alarm?.cancel();
    this.alarm = this.restsUntil = undefined;
  }

  /** All the looks that are asked for during a rest become one, at its end. */
  private isResting(task: Task): boolean {
    const { restsUntil } = this;
    if (restsUntil === undefined) return false;
    const timers = task.host.timers();
    if (timers.now() >= restsUntil) {
      this.stop();
      return false;
    }
    this.alarm ??= new Timer(timers, () => {
      this.stop();
      this.look();
    }).startAt(restsUntil);
    return true;
  }
}
