import { addNanos, currentHost, type Nanos, Timer } from "@ec/core/internal";

/** When the `pauseFor` of each key ends, whether or not the key has tasks. Its timers hold no process. */
export class PausedKeys<K> {
  private readonly ends = new Map<K, Timer>();

  pause(key: K, length: Nanos): void {
    const timers = currentHost().timers();
    const end = addNanos(timers.now(), length);
    if (end <= (this.endOf(key) ?? -Infinity)) return;
    this.ends.get(key)?.cancel();
    this.ends.set(key, new Timer(timers, () => this.ends.delete(key), false).startAt(end));
  }

  /** A pause on another clock, such as that of an earlier simulation, does not count. */
  endOf(key: K): Nanos | undefined {
    const timer = this.ends.get(key);
    return timer && timer.timers === currentHost().timers() ? timer.deadline : undefined;
  }

  clear(): void {
    for (const timer of this.ends.values()) timer.cancel();
    this.ends.clear();
  }
}
