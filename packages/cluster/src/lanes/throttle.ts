import { type Lane, type Quota, refusalOf, type Task } from "@ec/sequential/internal";
import type { News } from "../client/ticket.js";
import type { Tariff } from "./charges.js";
import { Job } from "./job.js";

/** While it is delayed, a process queues for the starts of this long, which is ample time to ask for more. */
const HORIZON_MILLIS = 50;

export interface Gathering {
  /** Whether the store has answered that it must wait. */
  readonly isWaiting: boolean;
}

/**
 * How many of a key's tasks may queue in the store. Once a rate or a pause delays them, only a few do. So every busy
 * process gets a like share, and one that stalls keeps few starts from the others.
 */
export class Throttle implements Quota {
  /** The task of several keys that has its place and waits for the store. No later task may overtake it. */
  gathering: Gathering | undefined = undefined;
  private most: number;
  /** From the first delay until no task waits any more. */
  private isDelayed = false;
  private wasLastDelayed = false;

  constructor(
    private readonly lane: Lane,
    private readonly tariff: Tariff,
  ) {
    this.most = tariff.burst;
  }

  get room(): number {
    return this.gathering ? 0 : this.most - this.lane.lines.admitted.size;
  }

  get delayed(): number {
    const { lines, limits } = this.lane;
    if (this.isDelayed) return lines.admitted.size + (this.gathering ? 1 : 0);
    return this.gathering ? lines.occupied - limits.concurrency : 0;
  }

  follow(news: News): void {
    // A start that is booked cannot be returned, so its ticket is kept.
    if (news === "booked") this.isDelayed = true;
    else if (news === "delayed") this.narrow();
    else if (this.wasLastDelayed) this.wasLastDelayed = false;
    // One more for each grant doubles it with each round trip.
    else this.most = Math.min(this.most + 1, this.tariff.burst);
  }

  /** For when no task waits. */
  reset(): void {
    this.isDelayed = this.wasLastDelayed = false;
    this.most = this.tariff.burst;
  }

  private narrow(): void {
    const { lane, tariff } = this;
    const { admitted } = lane.lines;
    this.isDelayed = this.wasLastDelayed = true;
    this.most = Math.min(Math.max(1, Math.ceil(tariff.startsIn(HORIZON_MILLIS))), tariff.burst);
    while (admitted.size > this.most) lane.recall(admitted.last as Task);
    this.shed();
    lane.applyLimits();
  }

  /**
   * Tasks that were let in before the store had answered turn out to wait. Those that came too late for the capacity
   * are refused after all, unless `enqueue` has admitted them.
   */
  private shed(): void {
    const { lane } = this;
    const { admitted, waiting } = lane.lines;
    const { capacity } = lane.settings;
    const room = Math.max(0, capacity - (this.gathering ? 1 : 0));
    if (admitted.size + waiting.size <= room) return;
    const arrivalOf = (task: Task): number => (task instanceof Job ? task.arrival : 0);
    const tasks = [...admitted, ...waiting.toArray()].sort((a, b) => arrivalOf(a) - arrivalOf(b));
    for (const task of tasks.slice(room).reverse()) {
      if (task.admission || task.phase === "ended" || task.phase === "running") continue;
      lane.drop(task, refusalOf(lane, task.charge, capacity), false, "rejected");
    }
  }
}
