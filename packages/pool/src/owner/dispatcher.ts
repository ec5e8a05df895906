import { hosts, Line } from "@ec/core/internal";
import type { Call } from "./call.js";
import type { Crew } from "./crew.js";
import type { Thread } from "./thread.js";

/** After this many milliseconds without an answer, the calls that a thread was sent ahead go to others. */
const STALLED_AFTER = 10;

function now(): number {
  return Number(hosts().real.now()) / 1e6;
}

/** Decides which thread gets which call, and how many threads there are. */
export class Dispatcher {
  readonly waiting = new Line<Call>();

  constructor(
    private readonly crew: Crew,
    private readonly size: number,
    private readonly mostExtra: number,
    private readonly failToSend: (call: Call, error: unknown) => void,
  ) {}

  /** How many threads may work at once: one more for each that is blocking. */
  get limit(): number {
    let blocking = 0;
    for (const thread of this.crew.threads) if (thread.isBlocking && thread.calls.size > 0) blocking++;
    return this.size + Math.min(blocking, this.mostExtra);
  }

  get busy(): number {
    let busy = 0;
    for (const thread of this.crew.threads) if (thread.calls.size > 0) busy++;
    return busy;
  }

  /** Throws if the arguments cannot be cloned. */
  add(call: Call): void {
    const thread = this.waiting.size === 0 && this.busy < this.limit ? this.idleThread() : undefined;
    if (thread?.isLoaded) thread.send([call], now());
    else {
      call.snapshot();
      this.waiting.push(call);
    }
  }

  /** Puts calls that were taken back where they were in the line. */
  putBack(calls: Call[]): void {
    const { waiting } = this;
    for (const call of calls.sort((a, b) => b.id - a.id)) {
      let behind = waiting.first;
      while (behind !== undefined && behind.id < call.id) behind = behind.next;
      waiting.insertBefore(behind, call);
    }
  }

  /** After news from the threads: tops up those that are quick, and relieves those that are not. */
  rebalance(): void {
    const time = now();
    const { threads } = this.crew;
    for (const thread of threads) {
      thread.pace(time);
      if (thread.isBlocking || time - thread.lastProgress > STALLED_AFTER) this.putBack(thread.recallAll(1));
    }
    this.occupyThreads();
    if (this.waiting.size === 0 || this.busy > this.limit) return;
    for (const thread of threads) if (thread.calls.size > 0) this.feed(thread, time);
  }

  /** No call waits while a thread is idle, or while another could be started. */
  occupyThreads(): void {
    const { crew, waiting, limit } = this;
    while (this.busy < limit) {
      const idle = this.idleThread();
      if (waiting.size === 0) this.takeBackFor(idle);
      if (waiting.size === 0) break;
      try {
        this.feed(idle ?? crew.hire(), now());
      } catch (error) {
        this.failToSend(waiting.shift() as Call, error);
      }
    }
    // Spare threads stay while calls wait: tasks that block again and again would otherwise start one each time.
    for (let idle = this.idleThread(); idle && waiting.size === 0 && crew.threads.length > limit; ) {
      crew.dismiss(crew.threads.findLast(({ calls }) => calls.size === 0) as Thread);
      idle = this.idleThread();
    }
  }

  private idleThread(): Thread | undefined {
    let idle: Thread | undefined;
    for (const thread of this.crew.threads) if (thread.calls.size === 0 && !idle?.isLoaded) idle = thread;
    return idle;
  }

  private takeBackFor(idle: Thread | undefined): void {
    for (const thread of this.crew.threads) {
      // A thread that is still loading gives up even its first call, to one that can start it now.
      const keep = idle?.isLoaded && !thread.isLoaded ? 0 : 1;
      if (thread.calls.size > keep && this.waiting.size === 0) this.putBack(thread.recallAll(keep));
    }
  }

  private feed(thread: Thread, time: number): void {
    const { waiting } = this;
    const count = Math.min(thread.appetite, Math.ceil(waiting.size / this.size));
    const calls: Call[] = [];
    for (let call = waiting.first; call !== undefined && calls.length < count; call = waiting.first) {
      // A call that cannot be taken back must not wait behind another.
      if (call.transfer !== undefined && calls.length + thread.calls.size > 0) break;
      waiting.remove(call);
      calls.push(call);
      if (call.transfer !== undefined) break;
    }
    if (calls.length > 0) this.sendOrFail(thread, calls, time);
  }

  private sendOrFail(thread: Thread, calls: Call[], time: number): void {
    try {
      thread.send(calls, time);
    } catch (error) {
      if (calls.length === 1) this.failToSend(calls[0] as Call, error);
      else for (const call of calls) this.sendOrFail(thread, [call], time);
    }
  }
}
