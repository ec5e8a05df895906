import { Line, Timer, type Timers } from "@ec/core/internal";
import type { RateWindow } from "./rate.js";

interface Resting<K> {
  next: Resting<K> | undefined;
  previous: Resting<K> | undefined;
  readonly key: K;
  readonly window: RateWindow;
}

/** The rate windows of idle keys, each kept until its span has passed. One timer serves all, and holds no process. */
export class RestingKeys<K> {
  private readonly byKey = new Map<K, Resting<K>>();
  private readonly oldestFirst = new Line<Resting<K>>();
  private alarm: Timer | undefined = undefined;

  keep(key: K, window: RateWindow): void {
    // The clock of an earlier simulation never moves again.
    if (window.timers !== this.oldestFirst.first?.window.timers) this.clear();
    const resting = { next: undefined, previous: undefined, key, window };
    this.byKey.set(key, resting);
    this.oldestFirst.push(resting);
    this.sweep();
  }

  take(key: K): RateWindow | undefined {
    const resting = this.byKey.get(key);
    if (resting === undefined) return undefined;
    this.byKey.delete(key);
    this.oldestFirst.remove(resting);
    return resting.window;
  }

  clear(): void {
    while (this.oldestFirst.first) this.take(this.oldestFirst.first.key);
    this.alarm?.cancel();
  }

  private readonly sweep = (): void => {
    for (let resting = this.oldestFirst.first; resting; resting = this.oldestFirst.first) {
      const { emptyAt, timers } = resting.window;
      if (emptyAt !== undefined) {
        if (!this.alarm?.isPending) this.alarm = new Timer(timers as Timers, this.sweep, false).startAt(emptyAt);
        return;
      }
      this.take(resting.key);
    }
  };
}
