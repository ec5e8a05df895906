import { addNanos, currentHost, type Nanos, Timer, type Timers } from "@ec/core/internal";

interface Pause {
  end: Nanos;
  timer: Timer;
}

/** When the `pauseFor` of each key ends, whether or not the key has tasks. Its timers hold no process. */
export class PausedKeys<K> {
  private readonly pauses = new Map<K, Pause>();

  /** A pause that is extended keeps its timer: Node remembers a cancelled one until it would have fired. */
  pause(key: K, length: Nanos): void {
    const timers = currentHost().timers();
    const end = addNanos(timers.now(), length);
    const pause = this.pauses.get(key);
    if (pause?.timer.timers !== timers) {
      pause?.timer.cancel();
      this.pauses.set(key, { end, timer: this.timerFor(key, timers, end) });
    } else if (end > pause.end) pause.end = end;
  }

  /** A pause on another clock, such as that of an earlier simulation, does not count. */
  endOf(key: K): Nanos | undefined {
    const pause = this.pauses.get(key);
    return pause && pause.timer.timers === currentHost().timers() ? pause.end : undefined;
  }

  clear(): void {
    for (const { timer } of this.pauses.values()) timer.cancel();
    this.pauses.clear();
  }

  private timerFor(key: K, timers: Timers, time: Nanos): Timer {
    const look = (): void => {
      const pause = this.pauses.get(key) as Pause;
      if (pause.end > time) pause.timer = this.timerFor(key, timers, pause.end);
      else this.pauses.delete(key);
    };
    return new Timer(timers, look, false).startAt(time);
  }
}
