import { Line } from "@ec/core/internal";
import type { Settings } from "../options.js";
import type { Call } from "./call.js";
import type { Crew } from "./crew.js";
import type { Thread } from "./thread.js";

export interface DispatchEvents {
  /** A call has left the line without reaching a thread. */
  unsendable(call: Call, error: unknown): void;
  aborted(call: Call): void;
}

/** Decides which thread gets which call, and how many threads there are. Only an idle thread is sent anything. */
export class Dispatcher {
  readonly waiting = new Line<Call>();

  constructor(
    private readonly crew: Crew,
    private readonly settings: Settings,
    private readonly events: DispatchEvents,
  ) {}

  /** How many threads may work at once: one more for each that is blocking. */
  get limit(): number {
    let blocking = 0;
    for (const thread of this.crew.threads) if (thread.isBlocking && !thread.isIdle) blocking++;
    return this.settings.threads + Math.min(blocking, this.settings.maxExtraThreads);
  }

  get busy(): number {
    let busy = 0;
    for (const thread of this.crew.threads) if (!thread.isIdle) busy++;
    return busy;
  }

  /** Returns to the line, in their old places, the calls that `thread` has not started, but for the first `keep`. */
  takeBack(thread: Thread, keep: number): void {
    const { waiting } = this;
    for (const call of thread.recall(keep)) {
      let behind = waiting.first;
      while (behind !== undefined && behind.id < call.id) behind = behind.next;
      waiting.insertBefore(behind, call);
    }
  }

  /** Afterwards no call waits while a thread is idle, or while another could be started. */
  dispatch(): void {
    const { crew, waiting, limit } = this;
    while (this.busy < limit) {
      const idle = this.idleThread();
      this.relieveOthers(idle);
      this.dropAborted();
      if (waiting.size === 0) break;
      const calls = this.nextBatch(idle?.appetite ?? 1);
      try {
        (idle ?? crew.hire()).send(calls);
      } catch (error) {
        for (const call of calls) this.events.unsendable(call, error);
      }
    }
    // Spare threads stay while calls wait: tasks that block again and again would otherwise start one each time.
    while (waiting.size === 0 && crew.threads.length > limit) {
      const spare = crew.threads.findLast(({ isIdle }) => isIdle);
      if (spare === undefined) break;
      crew.dismiss(spare, "retire");
    }
  }

  private idleThread(): Thread | undefined {
    let idle: Thread | undefined;
    for (const thread of this.crew.threads) if (thread.isIdle && !idle?.isLoaded) idle = thread;
    return idle;
  }

  private relieveOthers(idle: Thread | undefined): void {
    for (const thread of this.crew.threads) {
      const isLineEmpty = this.waiting.size === 0;
      // A thread that is still loading gives up even its first call, to one that can start it now.
      const keep = isLineEmpty && idle?.isLoaded && !thread.isLoaded ? 0 : 1;
      if (thread.calls.size > keep && (isLineEmpty || thread.isHeldUp)) this.takeBack(thread, keep);
    }
  }

  /** A signal tells its listeners one by one, so a call can reach the front before it has heard. */
  private dropAborted(): void {
    while (this.waiting.first?.signal?.aborted) this.events.aborted(this.waiting.shift() as Call);
  }

  private nextBatch(appetite: number): Call[] {
    const { waiting } = this;
    const share = Math.min(appetite, Math.ceil(waiting.size / this.settings.threads));
    const first = waiting.shift() as Call;
    const calls = [first];
    while (first.mayShareBatch && calls.length < share && waiting.first?.mayShareBatch) {
      calls.push(waiting.shift() as Call);
    }
    return calls;
  }
}
