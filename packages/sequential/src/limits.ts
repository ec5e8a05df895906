import { currentHost } from "@ec/core/internal";
import type { Charge, RateLimit } from "./costs.js";
import type { Obstacle } from "./messages.js";
import { Pace } from "./pace.js";

/** What a source of turns that keeps to rates of its own tells the lane. */
export interface Quota {
  /** How many more tasks may have a place and wait for a turn. */
  readonly room: number;
  /**
   * How many of those that do are known to be delayed, and so count against the capacity. It is negative while tasks are
   * kept from places that may well be theirs.
   */
  readonly delayed: number;
}

/** Everything that decides whether a lane's next task may have a place. */
export class Limits {
  isPaused = false;
  quota: Quota | undefined = undefined;

  /**
   * @param pace - Missing on a lane that has had no rate and no `pauseFor`.
   * @param keepsRates - False if something else keeps to `rates`.
   */
  constructor(
    public concurrency: number,
    public rates: readonly RateLimit[],
    public pace: Pace | undefined,
    readonly keepsRates: boolean,
  ) {}

  /** How many tasks may have a place at once. */
  get places(): number {
    return this.isPaused ? 0 : this.concurrency;
  }

  /** How many more may have one now, if `occupied` are taken and the next task has `charge`. */
  vacancies(occupied: number, charge: Charge | undefined): number {
    let free = this.places - occupied;
    if (free <= 0) return 0;
    if (this.quota !== undefined) free = Math.min(free, this.quota.room);
    return this.pace === undefined ? free : Math.min(free, this.pace.room(charge));
  }

  /** Why there is no vacancy. */
  obstacle(occupied: number, charge: Charge | undefined): Obstacle | undefined {
    if (this.isPaused) return "pause";
    if (this.pace?.isPaused) return "pauseFor";
    if (this.quota && this.quota.delayed > 0) return "fleet";
    if (occupied >= this.concurrency) return "concurrency";
    return this.vacancies(occupied, charge) > 0 ? undefined : "rate";
  }

  /** Times of another clock, such as that of an earlier simulation, say nothing about the caller's. */
  followClock(): Pace {
    const timers = currentHost().timers();
    if (this.pace?.timers !== timers) this.pace = new Pace(timers, this.keepsRates ? this.rates : []);
    return this.pace;
  }
}
