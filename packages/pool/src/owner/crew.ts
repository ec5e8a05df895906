import type { ResourceLimits } from "node:worker_threads";
import { doorbell } from "@ec/core/internal";
import type { Exit } from "../protocol/messages.js";
import type { Call } from "./call.js";
import { findScripts, SupervisorLink } from "./supervisor-link.js";
import { Thread } from "./thread.js";

export interface CrewEvents {
  finished(call: Call, state: number, result: unknown): void;
  /** A thread has died of its own accord, and all that it sent has been read. */
  died(thread: Thread, exit: Exit): void;
  /** The event loop has delivered messages. */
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
  private lastId = 0;
  private keepsProcessAlive = false;

  constructor(
    private readonly module: string,
    private readonly resourceLimits: ResourceLimits | undefined,
    private readonly events: CrewEvents,
  ) {}

  get isGone(): boolean {
    return this.living.size === 0;
  }

  find(id: number): Thread | undefined {
    return this.living.get(id);
  }

  hire(): Thread {
    const { finished, changed } = this.events;
    if (this.supervisor === undefined || this.supervisor.isLost) {
      this.supervisor = new SupervisorLink(this.scripts, this.resourceLimits, (exit) => this.bury(exit), changed);
      this.supervisor.keepProcessAlive(this.keepsProcessAlive);
    }
    const thread = new Thread(++this.lastId, finished, changed);
    const data = {
      module: this.module,
      port: thread.inbox.farEnd,
      tickets: thread.tickets.slots,
      doorbell: doorbell(),
    };
    this.supervisor.start(thread.id, data);
    this.threads.push(thread);
    this.living.set(thread.id, thread);
    return thread;
  }

  dismiss(thread: Thread): void {
    if (this.strikeOff(thread)) this.supervisor?.stop(thread.id);
  }

  /** Reads what has arrived. Returns whether there was anything. */
  receive(): boolean {
    let received = false;
    for (const thread of this.living.values()) received = thread.inbox.drain() || received;
    return received || this.supervisor?.inbox.drain() === true;
  }

  keepProcessAlive(keep: boolean): void {
    this.keepsProcessAlive = keep;
    this.supervisor?.keepProcessAlive(keep);
  }

  close(): void {
    this.supervisor?.close();
    this.supervisor = undefined;
  }

  private strikeOff(thread: Thread): boolean {
    const index = this.threads.indexOf(thread);
    if (index !== -1) this.threads.splice(index, 1);
    return index !== -1;
  }

  private bury(exit: Exit): void {
    const thread = this.living.get(exit.id) as Thread;
    const wasWorking = this.strikeOff(thread);
    thread.inbox.drain(Infinity);
    thread.inbox.port.close();
    if (wasWorking) this.events.died(thread, exit);
    this.living.delete(exit.id);
  }
}
