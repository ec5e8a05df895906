import { type HostTimers, trackHostTimers } from "./host-timers.js";
import { runJob } from "./job.js";
import type { Timer, Timers } from "./timer.js";

/** What is needed of the first release's real host. */
interface FirstRealHost {
  readonly queues: { drain(): void };
  timers(): HostTimers | (Timers & { readonly queue: { readonly entries: Timer[] } });
}

/**
 * Gives a real host that the first release made, with all its timers behind one of the host's, a host timer for each.
 * It is done in place, since that copy may be inside an `Await`.
 */
export function upgradeFirstHost(host: object): void {
  const real = host as FirstRealHost;
  const before = real.timers();
  real.timers = trackHostTimers((timer) => {
    runJob(timer);
    real.queues.drain();
  });
  const timers = real.timers();
  const pending = "queue" in before ? before.queue.entries.toSorted((a, b) => a.order - b.order) : [];
  for (const timer of pending) {
    before.remove(timer);
    timers.add(Object.assign(timer, { timers }));
  }
  // Its periodic work and retries keep the timers that they started with.
  Object.assign(before, { add: (timer: Timer) => timers.add(Object.assign(timer, { timers })) });
}
