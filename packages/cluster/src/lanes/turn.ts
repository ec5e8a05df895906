import { inspect } from "node:util";
import type { Lease } from "../client/lease.js";
import type { Ticket } from "../client/ticket.js";
import type { Tickets } from "../client/tickets.js";
import { HoldLostError, messageOf } from "../errors.js";
import type { Hold } from "../hold.js";
import type { Charge, Fence } from "../store/contracts.js";

const MOST_TASKS = 100;
const LONGEST_MILLIS = 50;

/** The use of one ticket, by one task or by several in a row. */
export class Turn implements Fence {
  readonly key: string;
  readonly id: string;
  readonly lease: Lease;
  loss: HoldLostError | undefined = undefined;
  private readonly endsAt: number;
  private tasksLeft: number;
  private controller: AbortController | undefined = undefined;

  /** @param gathered - How many tasks it may serve. Those that come later wait for the next turn. */
  constructor(
    private readonly ticket: Ticket,
    private readonly tickets: Tickets,
    private readonly subject: { readonly title: string },
    gathered: number,
  ) {
    this.key = ticket.key;
    this.id = ticket.id as string;
    this.lease = ticket.lease as Lease;
    this.tasksLeft = Math.min(gathered, MOST_TASKS);
    this.endsAt = gathered > 1 ? tickets.clock.now() + LONGEST_MILLIS : 0;
    tickets.use(ticket, (cause) => {
      this.loss = new HoldLostError(`the hold on ${this.title} was lost: ${messageOf(cause)}.`, { cause });
      this.controller?.abort(this.loss);
    });
  }

  get title(): string {
    return this.subject.title;
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (!this.isHeld()) this.controller.abort(this.loss);
    return this.controller.signal;
  }

  /** False once it is lost. A turn that has ended well stays as it was. */
  isHeld(): boolean {
    if (this.ticket.state === "inUse") this.lease.check();
    return this.loss === undefined;
  }

  canGoOn(): boolean {
    return this.tasksLeft > 0 && this.tickets.clock.now() < this.endsAt && this.isHeld();
  }

  takeHold(): Hold {
    this.tasksLeft--;
    return new TaskHold(this);
  }

  /** Calls a task. Its charges count from when it has surely begun, which is when the call returns. */
  begin<R>(charges: readonly Charge[], task: (hold: Hold) => R): R {
    try {
      return task(this.takeHold());
    } finally {
      this.charge(charges);
    }
  }

  charge(charges: readonly Charge[]): void {
    this.tickets.charge(this.ticket, charges);
  }

  /** For a commit that got no answer. It lets no more tasks start in this turn. */
  cutShort(): void {
    this.ticket.isInDoubt = true;
    this.tasksLeft = 0;
  }

  end(): void {
    this.tickets.release(this.ticket);
  }
}

/** Most tasks use neither field, and a signal costs more than the rest of a task. */
class TaskHold implements Hold {
  readonly #turn: Turn;

  constructor(turn: Turn) {
    this.#turn = turn;
  }

  get token(): bigint {
    return BigInt(this.#turn.id);
  }

  get signal(): AbortSignal {
    return this.#turn.signal;
  }

  [inspect.custom](): Hold {
    return { token: this.token, signal: this.signal };
  }
}
