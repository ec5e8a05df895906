import { addNanos, type Dependency, hangsOn, type Nanos, Timer } from "@ec/core/internal";
import type { Limits } from "./limits.js";
import type { Lines } from "./lines.js";
import { deadlocked, holding, waitsForItself } from "./messages.js";
import type { Settings } from "./options.js";
import type { Task } from "./task.js";

/** A lane, as those that watch it see it. */
export interface Occupied extends Dependency {
  readonly settings: Settings;
  /** For messages. */
  readonly name: string | undefined;
  /** The keyed lane that it is one key of. */
  readonly group: object | undefined;
  readonly limits: Limits;
  readonly lines: Lines;
  waitsFor(): Dependency | undefined;
  reportFailure(cause: unknown): void;
  /** Frees the place of a running task, and fails it. */
  abandon(task: Task, error: Error): void;
}

/** What `whenIdle` waits for: the end of every task of a lane, or of all the lanes of one `group`. */
interface Idleness extends Dependency {
  readonly of: object;
}

export function idlenessOf(of: object, all: Iterable<Dependency> = []): Idleness {
  return { of, all };
}

/** A walk of up to this many links is too short to matter. */
const SHORT_WALK = 256;
/** After a longer one the finder rests for this long for each link, which keeps it to a few percent of the time. */
const REST_NANOS = 1000;

/** Fails a running task that waits for its own end, or when all the lane's places are certain to be waiting for the lane. */
export class DeadlockFinder {
  private isLookComing = false;
  private restsUntil: Nanos | undefined = undefined;
  private alarm: Timer | undefined = undefined;

  constructor(private readonly lane: Occupied) {}

  /** The submitter may be a callback in a running task's chain. Whether it returns the new future shows afterwards. */
  lookSoon(submitted: Task): void {
    if (this.isLookComing) return;
    this.isLookComing = true;
    submitted.host.queue.execute(() => {
      this.isLookComing = false;
      this.look();
    });
  }

  /** A task that has just returned a future may wait for its own end, with nobody behind it and places to spare. */
  lookAt(task: Task): void {
    const { lane } = this;
    const { group = lane } = lane;
    let links = 0;
    let hasGivenUp = false;
    const isOwnEnd = (link: Dependency & Partial<Pick<Idleness & Occupied, "of" | "lines">>): boolean => {
      // Every such task pays for this walk, so it is short. A wait for a place is for that lane's `look` to judge.
      hasGivenUp ||= ++links > SHORT_WALK || link.lines !== undefined;
      return hasGivenUp || link === task.running || link.of === lane || link.of === group;
    };
    const awaited = task.running?.waitsFor();
    if (awaited && hangsOn(awaited, isOwnEnd) && !hasGivenUp) lane.abandon(task, waitsForItself(lane.name, task));
    else this.look();
  }

  look(): void {
    const { lines, limits } = this.lane;
    const { running, waiting } = lines;
    const task = running.last;
    if (task === undefined || running.size < limits.concurrency || waiting.size === 0 || this.isResting(task)) return;
    let links = 0;
    const isDeadlocked = hangsOn({ any: running }, (dependency) => ++links > 0 && dependency === this.lane);
    if (links > SHORT_WALK) this.restsUntil = addNanos(task.host.timers().now(), links * REST_NANOS);
    if (isDeadlocked) this.lane.abandon(task, deadlocked(holding(this.lane.name, task, waiting.size)));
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
