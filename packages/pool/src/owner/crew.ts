import type { Try } from "@ec/core";
import type { Settings } from "../options.js";
import type { Exit } from "../protocol/messages.js";
import { PATIENCE } from "../protocol/status.js";
import { beforeExit } from "./before-exit.js";
import type { Call } from "./call.js";
import type { CallTrace } from "./call-trace.js";
import { findScripts } from "./scripts.js";
import { SupervisorLink } from "./supervisor-link.js";
import { Thread } from "./thread.js";

export interface CrewEvents {
  /** Only for a call that is traced. */
  started(trace: CallTrace): void;
  finished(call: Call, outcome: Try<unknown>): void;
  /** A thread has died of its own accord, and all that it sent has been read. */
  died(thread: Thread, exit: Exit): void;
  /** A thread is being ended, because its first call has run out of time. */
  expired(thread: Thread): void;
  /** Messages have been read, other than by a call of `receive`. */
  changed(): void;
}

/** The threads of a pool: starting them, hearing from them and ending them. */
export class Crew {
  /** Those that take work. */
  readonly threads: Thread[] = [];
  /** Those, and the ones that were told to end and have not yet. */
  private readonly living = new Map<number, Thread>();
  private readonly scripts = findScripts();
  private supervisor: SupervisorLink | undefined = undefined;
  private stopWatchingExit: (() => void) | undefined = undefined;
  private lastId = 0;
  private keepsProcessAlive = false;

  constructor(
    private readonly settings: Settings,
    private readonly events: CrewEvents,
  ) {}

  get isGone(): boolean {
    return this.living.size === 0;
  }

  hire(): Thread {
    const { started, finished, changed } = this.events;
    if (this.supervisor === undefined || this.supervisor.isLost) {
      this.supervisor = new SupervisorLink(
        this.scripts,
        this.settings.launch,
        (exit) => this.bury(exit),
        (id) => this.expire(id),
        changed,
      );
      this.supervisor.keepProcessAlive(this.keepsProcessAlive);
    }
    this.stopWatchingExit ??= beforeExit(() => this.waitForRest());
    const thread = new Thread(++this.lastId, started, finished, changed);
    this.supervisor.start(thread.id, thread.workerData(this.settings));
    this.threads.push(thread);
    this.living.set(thread.id, thread);
    return thread;
  }

  dismiss(thread: Thread, how: "retire" | "kill"): void {
    if (this.strikeOff(thread)) this.supervisor?.stop(thread.id, how);
  }

  /** Reads what has arrived. Returns whether there was anything. */
  receive(): boolean {
    let received = false;
    for (const thread of this.living.values()) received = thread.inbox.drain() || received;
    return this.supervisor?.inbox.drain() === true || received;
  }

  keepProcessAlive(keep: boolean): void {
    this.keepsProcessAlive = keep;
    this.supervisor?.keepProcessAlive(keep);
  }

  close(): void {
    this.stopWatchingExit?.();
    this.supervisor?.close();
    this.supervisor = undefined;
  }

  /** An idle pool lets the process exit, but not before a failure that its last task left behind is known. */
  private waitForRest(): void {
    const isActive = (): boolean => [...this.living.values()].some(({ status }) => !status.isAtRest);
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let left = PATIENCE; left > 0 && isActive(); left--) {
      Atomics.wait(pause, 0, 0, 1);
      this.receive();
    }
    this.receive();
    this.events.changed();
  }

  private strikeOff(thread: Thread): boolean {
    const index = this.threads.indexOf(thread);
    if (index !== -1) this.threads.splice(index, 1);
    return index !== -1;
  }

  private expire(id: number): void {
    const thread = this.living.get(id);
    // An abort may have come first.
    if (thread === undefined || !this.strikeOff(thread)) return;
    // The answers to the calls before it come by another channel.
    thread.inbox.drain(Infinity);
    this.events.expired(thread);
  }

  private bury(exit: Exit): void {
    const thread = this.living.get(exit.id) as Thread;
    const wasWorking = this.strikeOff(thread);
    thread.close();
    this.living.delete(exit.id);
    if (wasWorking || exit.thrown !== undefined) this.events.died(thread, exit);
  }
}
