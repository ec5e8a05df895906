import { addNanos, type Nanos, Timer, type Timers } from "@ec/core/internal";

export interface RateLimit {
  readonly limit: number;
  readonly per: Nanos;
}

/** The starts that still count against a rate. Each counts for `per`, from the moment that its task was really called. */
export class RateWindow {
  timers: Timers | undefined = undefined;
  /** When each start stops counting, in order. Those before `oldest` have. */
  private expiries: Nanos[] = [];
  private oldest = 0;
  private alarm: Timer | undefined = undefined;

  constructor(private readonly rate: RateLimit) {}

  /** When the last start stops counting, if any counts now. */
  get emptyAt(): Nanos | undefined {
    return this.free() === this.rate.limit ? undefined : this.expiries.at(-1);
  }

  /** Times of another clock, such as that of an earlier simulation, say nothing about this one. */
  follow(timers: Timers): void {
    if (timers === this.timers) return;
    this.timers = timers;
    this.expiries = [];
    this.oldest = 0;
  }

  /** How many tasks may start now. */
  free(): number {
    const { expiries } = this;
    if (this.oldest < expiries.length) {
      const now = (this.timers as Timers).now();
      while (this.oldest < expiries.length && (expiries[this.oldest] as Nanos) <= now) this.oldest++;
    }
    return this.rate.limit - (expiries.length - this.oldest);
  }

  countStart(): void {
    // Trimmed only once half has expired, so each entry is moved once at most on average.
    if (this.oldest > this.expiries.length / 2) {
      this.expiries.splice(0, this.oldest);
      this.oldest = 0;
    }
    this.expiries.push(addNanos((this.timers as Timers).now(), this.rate.per));
  }

  /** Has `wake` called when a start next stops counting, if `coming` more would fill the span. `undefined` calls that off. */
  wakeWhenFree(wake: (() => void) | undefined, coming: number): void {
    // Not `free()`: a start that has expired since the caller looked must still wake it.
    const isFull = this.expiries.length - this.oldest + coming >= this.rate.limit;
    const time = wake && isFull ? this.expiries[this.oldest] : undefined;
    if (this.alarm?.isPending && this.alarm.deadline === time) return;
    this.alarm?.cancel();
    this.alarm = time === undefined ? undefined : new Timer(this.timers as Timers, wake).startAt(time);
  }
}
