import type { Obstacle } from "./messages.js";
import type { RateWindow } from "./rate.js";

/** Everything that decides whether a lane's next task may have a place. */
export class Limits {
  isPaused = false;

  constructor(
    public concurrency: number,
    readonly rate: RateWindow | undefined,
  ) {}

  /** How many tasks may have a place at once. */
  get places(): number {
    return this.isPaused ? 0 : this.concurrency;
  }

  /** How many more may have one now. A task that has a place and has yet to start is counted against the rate. */
  vacancies(admitted: number, running: number): number {
    const free = this.places - admitted - running;
    if (free <= 0) return 0;
    return this.rate === undefined ? free : Math.min(free, this.rate.free() - admitted);
  }

  /** Why there is no vacancy. */
  obstacle(admitted: number, running: number): Obstacle | undefined {
    if (this.isPaused) return "pause";
    if (admitted + running >= this.concurrency) return "concurrency";
    return this.vacancies(admitted, running) > 0 ? undefined : "rate";
  }
}
