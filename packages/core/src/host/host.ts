import type { Nanos } from "../time/nanos.js";
import type { JobQueue } from "./job.js";
import type { Timers } from "./timer.js";

/** Work that others wait for, and that would be lost if the host ran out of things to do. */
export interface Unfinished {
  /** One line for each thing that is held up. */
  describe(): string[];
  reportAtExit(): void;
}

/** The seam between these packages and the world. There is the real host, and the testkit supplies virtual ones. */
export interface Host {
  /** Where the global context's tasks go. */
  readonly queue: JobQueue;
  queueFor(batchSize: number): JobQueue;
  timers(): Timers;
  /** Where the default reporter's failures go. */
  report(cause: unknown): void;
  /** Calls back once whoever was about to look at a failure has had the chance: after a turn of the event loop. */
  afterTurn(callback: () => void): void;
  watch(work: Unfinished): void;
  unwatch(work: Unfinished): void;
  /** Of a virtual host: makes `body`, and the work that it starts, belong to this host. */
  within?<T>(body: () => T): T;

  /** For `Await`: the clock that its limit is measured on. */
  now(): Nanos;
  /** For `Await`: runs something that is ready, if there is any. `ranInWait` is how many this wait has had run. */
  runNext(ranInWait?: number): boolean;
  /** For `Await`: when the next timer is due. */
  nextDeadline(): Nanos | undefined;
  /** For `Await`: lets time pass, up to `time` or until the doorbell differs from `rings`. */
  sleepUntil(time: Nanos, rings: number | undefined): void;
}
