import { Line, Timer } from "@ec/core/internal";
import type { Pace } from "./pace.js";

interface Resting<K> {
  next: Resting<K> | undefined;
  previous: Resting<K> | undefined;
  readonly key: K;
  readonly pace: Pace;
}

/** The paces of idle keys, each kept until its starts count no more. One timer serves all, and holds no process. */
export class RestingKeys<K> {
  private readonly byKey = new Map<K, Resting<K>>();
  private readonly oldestFirst = new Line<Resting<K>>();
  private alarm: Timer | undefined = undefined;

  keep(key: K, pace: Pace): void {
    // The clock of an earlier simulation never moves again.
    if (pace.timers !== this.oldestFirst.first?.pace.timers) this.clear();
    const resting = { next: undefined, previous: undefined, key, pace };
    this.byKey.set(key, resting);
    this.oldestFirst.push(resting);
    this.sweep();
  }

  take(key: K): Pace | undefined {
    const resting = this.byKey.get(key);
    if (resting === undefined) return undefined;
    this.byKey.delete(key);
    this.oldestFirst.remove(resting);
    return resting.pace;
  }

  clear(): void {
    while (this.oldestFirst.first) this.take(this.oldestFirst.first.key);
    this.alarm?.cancel();
  }

  private readonly sweep = (): void => {
    for (let resting = this.oldestFirst.first; resting; resting = this.oldestFirst.first) {
      const { starts, timers } = resting.pace;
      const emptyAt = starts?.emptyAt;
      if (emptyAt !== undefined) {
        if (!this.alarm?.isPending) this.alarm = new Timer(timers, this.sweep, false).startAt(emptyAt);
        return;
      }
      this.take(resting.key);
    }
  };
}
