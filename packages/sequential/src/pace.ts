import { type Nanos, nanosBetween, Timer, type Timers } from "@ec/core/internal";
import type { Charge, RateLimit } from "./costs.js";
import { later, StartLog } from "./rate.js";

/** The limits of a lane that pass with time: its rates and `pauseFor`. It has a timer only while a task waits for them. */
export class Pace {
  starts: StartLog | undefined = undefined;
  private pausedUntil: Nanos | undefined = undefined;
  private alarm: Timer | undefined = undefined;

  constructor(
    readonly timers: Timers,
    rates: readonly RateLimit[],
  ) {
    this.changeRates(rates);
  }

  get isPaused(): boolean {
    if (this.pausedUntil !== undefined && this.timers.now() >= this.pausedUntil) this.pausedUntil = undefined;
    return this.pausedUntil !== undefined;
  }

  get pauseLeft(): Nanos {
    return this.isPaused ? nanosBetween(this.timers.now(), this.pausedUntil as Nanos) : 0;
  }

  changeRates(rates: readonly RateLimit[]): void {
    if (rates.length === 0) this.starts = undefined;
    else if (this.starts) this.starts.changeTo(rates);
    else this.starts = new StartLog(rates, this.timers);
  }

  pauseUntil(time: Nanos): void {
    this.pausedUntil = later(this.pausedUntil, time);
  }

  /** How many tasks may get a place now, if the first has `charge`. */
  room(charge: Charge | undefined): number {
    return this.isPaused ? 0 : (this.starts?.room(charge) ?? Infinity);
  }

  /** Has `wake` called when there may be room for `charge`. `undefined` calls that off. */
  wakeWhenFree(wake: (() => void) | undefined, charge: Charge | undefined): void {
    const time = wake && later(this.pausedUntil, this.starts?.roomAt(charge));
    if (this.alarm?.isPending && this.alarm.deadline === time) return;
    this.alarm?.cancel();
    this.alarm = time === undefined ? undefined : new Timer(this.timers, wake).startAt(time);
  }
}
