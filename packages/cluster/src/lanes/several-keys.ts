import type { ExecutionContext, Future, Runnable, Try } from "@ec/core";
import { handoffOf, hosts, type Nanos, report, watch } from "@ec/core/internal";
import { Joint, readCost } from "@ec/sequential/internal";
import type { News, Ticket, TicketOwner } from "../client/ticket.js";
import type { Hold } from "../hold.js";
import type { Charge } from "../store/contracts.js";
import type { Key, KeyGroup } from "./key.js";
import type { TaskOptions } from "./options.js";
import type { Gathering } from "./throttle.js";
import { Turn } from "./turn.js";

interface Request {
  readonly tickets: readonly Ticket[];
  readonly start: Runnable;
  readonly fail: ((reason: unknown) => void) | undefined;
}

/**
 * One task of `runAll`. Once it has a place in each key's lane, it asks for all its tickets in one step. Any two such
 * tasks then stand in the same order in every queue that they share, so they cannot wait for each other.
 */
export class SeveralKeys implements ExecutionContext, TicketOwner, Gathering {
  /** When it was submitted. */
  readonly since: Nanos;
  private charges: readonly Charge[] = [];
  private request: Request | undefined = undefined;
  private turns: Turn[] = [];

  constructor(
    private readonly keys: readonly [Key, ...Key[]],
    private readonly group: KeyGroup & { readonly joints: Set<SeveralKeys> },
  ) {
    this.since = keys[0].line.tickets.clock.nanos();
  }

  submit(task: (hold: Hold) => unknown, options: TaskOptions | undefined): Future<unknown> {
    const { local, tariff } = this.keys[0].settings;
    const cost = options && readCost(options.cost, local.rates);
    this.charges = tariff.chargesOf(cost);
    const lanes = this.keys.map(({ lane }) => lane);
    const result = new Joint(lanes, () => this.begin(task), options, cost, this).submit();
    watch(result, (outcome) => this.finish(outcome));
    // It may outrank one that waits for the store.
    if (options?.priority !== undefined) for (const key of this.keys) key.trim();
    return result;
  }

  execute(start: Runnable, fail?: (reason: unknown) => void): void {
    for (const key of this.keys) key.makeWay(this);
    const tickets = this.keys.map(({ line }) => line.askApart(this, this.charges, false));
    for (const ticket of tickets.slice(0, -1)) ticket.isTiedToNext = true;
    this.request = { tickets, start, fail };
    this.group.joints.add(this);
    handoffOf(start)?.queued(() => this.withdraw());
  }

  reportFailure(cause: unknown): void {
    this.keys[0].lane.reportFailure(cause);
  }

  get isWaiting(): boolean {
    return this.request?.tickets.some(({ state }) => state === "waiting") ?? false;
  }

  onNews(news: News): void {
    const { request } = this;
    if (news === "delayed") for (const key of this.keys) key.onNews(news);
    if (!request?.tickets.every(({ state }) => state === "ready")) return;
    hosts().global.execute(() => {
      if (this.request === request && request.tickets.every(({ isReady }) => isReady)) request.start();
    });
  }

  /** For one that waits for the store. */
  giveUp(error: Error): void {
    const { request } = this;
    this.withdraw();
    request?.fail?.(error);
  }

  private withdraw(): void {
    for (const ticket of this.takeTickets()) this.keys[0].line.tickets.release(ticket);
  }

  private takeTickets(): readonly Ticket[] {
    const tickets = this.request?.tickets ?? [];
    if (this.request) for (const key of this.keys) key.reopen();
    this.request = undefined;
    this.group.joints.delete(this);
    return tickets;
  }

  /** No ticket of these keys lies between its own, so the token of the first serves for all. */
  private begin(task: (hold: Hold) => unknown): unknown {
    const [lead] = this.keys;
    this.turns = this.takeTickets().map((ticket) => new Turn(ticket, lead.line.tickets, lead, 1));
    this.group.started++;
    try {
      return task((this.turns[0] as Turn).takeHold());
    } finally {
      for (const turn of this.turns) turn.charge(this.charges);
    }
  }

  private finish(outcome: Try<unknown>): void {
    const [first] = this.turns;
    if (first === undefined) return;
    this.group.started--;
    if (outcome.ok && !first.isHeld()) report(this, first.loss);
    for (const turn of this.turns) turn.end();
  }
}
