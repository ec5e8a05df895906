import { DeadlineQueue } from "@ec/core/internal";
import { type Charge, ROUNDING } from "../store/contracts.js";

interface Entry {
  /** When it stops counting. */
  deadline: number;
  order: number;
  slot: number;
  readonly amount: number;
}

/** What counts against one rate of one key. */
class Window {
  used = 0;
  /** How many charges belong to tickets whose tasks have not begun. */
  reserved = 0;
  readonly begun = new DeadlineQueue<Entry>();

  forget(now: number): void {
    for (let entry = this.begun.earliest(); entry && entry.deadline <= now; entry = this.begun.earliest()) {
      this.begun.remove(entry);
      this.used -= entry.amount;
    }
  }

  /** How long until it may have room for `charge`. */
  delayOf({ limit, amount, perMillis }: Charge, now: number): number {
    if (this.used + amount <= limit * ROUNDING) return 0;
    return Math.min((this.begun.earliest()?.deadline ?? Infinity) - now, perMillis);
  }
}

/** The charges of one key. */
export class Charges {
  private readonly windows = new Map<string, Window>();

  /** When the last of those that have begun may have stopped counting. */
  endsAt = -Infinity;

  get isEmpty(): boolean {
    return this.windows.size === 0;
  }

  /** Zero if all of `charges` fit now. Otherwise they do not fit any sooner than this. */
  delayOf(charges: readonly Charge[], now: number): number {
    this.forget(now);
    return Math.max(0, ...charges.map((charge) => this.windows.get(charge.window)?.delayOf(charge, now) ?? 0));
  }

  reserve(charges: readonly Charge[]): void {
    for (const charge of charges) this.add(charge).reserved++;
  }

  unreserve(charges: readonly Charge[]): void {
    for (const { window, amount } of charges) {
      const found = this.windows.get(window) as Window;
      found.used -= amount;
      found.reserved--;
    }
  }

  begin(charges: readonly Charge[], time: number): void {
    for (const charge of charges) {
      const deadline = time + charge.perMillis;
      this.add(charge).begun.add({ deadline, order: 0, slot: -1, amount: charge.amount });
      this.endsAt = Math.max(this.endsAt, deadline);
    }
  }

  forget(now: number): void {
    for (const [name, window] of this.windows) {
      window.forget(now);
      if (window.reserved + window.begun.entries.length === 0) this.windows.delete(name);
    }
  }

  private add({ window: name, amount }: Charge): Window {
    const window = this.windows.get(name) ?? new Window();
    this.windows.set(name, window);
    window.used += amount;
    return window;
  }
}
