import { addNanos, type Nanos, type Timers } from "@ec/core/internal";
import { amountOf, type Charge, type RateLimit } from "./costs.js";

/** Costs such as 0.1 do not add up exactly. */
const ROUNDING = 1e-9;

/** Ample for a call to reach the first line of its task. */
const LONGEST_CALL_NANOS = 1e6;

/** What counts against one rate. */
interface Window {
  readonly rate: RateLimit;
  /** The first start of the log that still counts. */
  oldest: number;
  /** The sum of those that do. */
  used: number;
  /** The sum of the tasks that have a place, and have yet to start. */
  reserved: number;
}

/** The starts that count against a lane's rates. Each counts for `per`, from the moment that its task was really called. */
export class StartLog {
  private times: Nanos[] = [];
  /** Beside `times`, once a task has had a cost. */
  private charges: (Charge | undefined)[] | undefined = undefined;
  private windows: readonly Window[] = [];
  private reservations = 0;

  constructor(
    rates: readonly RateLimit[],
    private readonly timers: Timers,
  ) {
    this.changeTo(rates);
  }

  /** When the last start stops counting, if any counts now. */
  get emptyAt(): Nanos | undefined {
    this.expire();
    let time: Nanos | undefined;
    for (const window of this.windows) time = later(time, this.expiryOf(window, this.times.length - 1));
    return time;
  }

  /** The new rates count the starts that any of the old ones still did. Reservations must be made again. */
  changeTo(rates: readonly RateLimit[]): void {
    this.expire();
    this.forget(this.expired);
    this.reservations = 0;
    this.windows = rates.map((rate) => {
      const used = this.times.reduce<number>((sum, _, index) => sum + amountOf(this.charges?.[index], rate), 0);
      return { rate, oldest: 0, used, reserved: 0 };
    });
  }

  /** How many tasks may get a place now, if the first has `charge`. */
  room(charge: Charge | undefined): number {
    this.expire();
    let room = Infinity;
    for (const window of this.windows) {
      if (isFull(window, charge)) return 0;
      if (window.rate.unit === undefined) room = Math.min(room, window.rate.limit - window.used - window.reserved);
    }
    return room;
  }

  /** The earliest time at which there may be room for `charge`, if time is what it lacks. */
  roomAt(charge: Charge | undefined): Nanos | undefined {
    // Nothing expires here: a start that has run out since the caller looked must still wake it.
    let time: Nanos | undefined;
    for (const window of this.windows)
      if (isFull(window, charge)) time = later(time, this.expiryOf(window, window.oldest));
    return time;
  }

  reserve(charge: Charge | undefined): void {
    this.reservations++;
    for (const window of this.windows) window.reserved += amountOf(charge, window.rate);
  }

  release(charge: Charge | undefined): void {
    const isLast = --this.reservations === 0;
    for (const window of this.windows) window.reserved = isLast ? 0 : window.reserved - amountOf(charge, window.rate);
  }

  /** Turns a reservation into a start. */
  countStart(charge: Charge | undefined): void {
    this.release(charge);
    // Trimmed only once half has expired, so each entry is moved once at most on average.
    if (this.expired > this.times.length / 2) this.forget(this.expired);
    if (charge !== undefined) this.charges ??= this.times.map(() => undefined);
    this.charges?.push(charge);
    this.times.push(this.timers.now());
    for (const window of this.windows) window.used += amountOf(charge, window.rate);
  }

  /**
   * For when the call of the task has returned. The task reads the clock a little after `countStart` did, and by its
   * reading too no span may have a start too many. The time that it then spends working does not count.
   */
  confirmStart(): void {
    const { times } = this;
    const counted = times.at(-1);
    if (counted === undefined) return;
    const [now, latest] = [this.timers.now(), addNanos(counted, LONGEST_CALL_NANOS)];
    times[times.length - 1] = now < latest ? now : latest;
  }

  /** How many starts of the log count against no rate any more. */
  private get expired(): number {
    let count = this.times.length;
    for (const { oldest } of this.windows) count = Math.min(count, oldest);
    return count;
  }

  private expiryOf({ rate, oldest }: Window, index: number): Nanos | undefined {
    return oldest < this.times.length ? addNanos(this.times[index] as Nanos, rate.per) : undefined;
  }

  private expire(): void {
    const { times, charges } = this;
    if (this.expired === times.length) return;
    const now = this.timers.now();
    for (const window of this.windows) {
      while (window.oldest < times.length && (this.expiryOf(window, window.oldest) as Nanos) <= now) {
        window.used -= amountOf(charges?.[window.oldest], window.rate);
        window.oldest++;
      }
      if (window.oldest === times.length) window.used = 0;
    }
  }

  private forget(count: number): void {
    this.times.splice(0, count);
    this.charges?.splice(0, count);
    for (const window of this.windows) window.oldest -= count;
  }
}

function isFull({ rate, used, reserved }: Window, charge: Charge | undefined): boolean {
  const amount = amountOf(charge, rate);
  return amount > 0 && used + reserved + amount > rate.limit + ROUNDING;
}

/** The later of two times, either of which may be missing. */
export function later(a: Nanos | undefined, b: Nanos | undefined): Nanos | undefined {
  return a === undefined || (b !== undefined && b > a) ? b : a;
}
