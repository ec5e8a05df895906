import type { Future, Try } from "@ec/core";
import { hosts, type Nanos, report, watch } from "@ec/core/internal";
import {
  changeRates,
  Lane,
  type LaneGroup,
  pauseLane,
  readCost,
  recordArrival,
  type Task,
  type TurnSource,
} from "@ec/sequential/internal";
import type { News, Ticket, TicketOwner } from "../client/ticket.js";
import type { Tickets } from "../client/tickets.js";
import { OutcomeUnknownError } from "../errors.js";
import { Job, type JobKind, type JobSite, NOT_RUN, type Work } from "./job.js";
import type { LaneSettings, TaskOptions } from "./options.js";
import { type Gathering, Throttle } from "./throttle.js";
import { TicketLine } from "./ticket-line.js";
import { Turn } from "./turn.js";

/** A lane of the cluster, as its keys see it. */
export interface KeyGroup extends LaneGroup {
  /** How many of its tasks have started and not ended. */
  started: number;
}

/**
 * A key that has work in this process. An ordinary lane orders that work, and this gives the lane its turns: a job that
 * has a place in the lane starts when the store has granted a ticket.
 */
export class Key implements TurnSource, TicketOwner, JobSite {
  readonly lane: Lane;
  readonly line: TicketLine;
  /** The tries that wait for the store's answer. */
  private tries: Set<Job> | undefined = undefined;
  /** In fifo order: the jobs that no ticket has been asked for. */
  private arrivals: Job[] | undefined = undefined;
  /** A turn whose task has ended, and that may serve the next. */
  private open: Turn | undefined = undefined;
  private throttle: Throttle | undefined = undefined;
  /** Whether a job that has a place in the lane may have been outranked. */
  private isUnsorted = false;
  private hasWaitedInStore = false;
  private isAdvanceComing = false;

  constructor(
    private readonly group: KeyGroup,
    name: unknown,
    stored: string,
    public settings: LaneSettings,
    tickets: Tickets,
  ) {
    // The first release's protocol books starts, so only the lane's own count prevents a burst after a stall.
    const leavesRatesToTurns = !tickets.membership.isLegacy;
    this.lane = new Lane(settings.local, { group, key: name, leavesRatesToTurns, turns: () => this });
    this.line = new TicketLine(stored, settings.places, tickets);
    if (settings.local.rates.length > 0) this.makeThrottle();
  }

  /** It wants to hear of every job that gets a place. */
  get coming(): number {
    return 0;
  }

  get isPrompt(): boolean {
    return false;
  }

  get title(): string {
    return `lane "${this.lane.name}"`;
  }

  /** How many tasks wait, apart from those that are next to run as far as anyone knows. */
  get size(): number {
    return Math.max(0, this.lane.lines.waiting.size + (this.throttle?.delayed ?? 0));
  }

  run(kind: JobKind, work: Work, options: TaskOptions | undefined): Future<unknown> {
    const { lane } = this;
    const job = this.jobOf(kind, work, options);
    if (
      kind === "try" &&
      !job.signal?.aborted &&
      !(this.size === 0 && lane.hasVacancyFor(job) && lane.accepts(job.charge))
    ) {
      lane.refuse(job);
      job.result.succeed(NOT_RUN);
      return job.result.future;
    }
    if (kind === "try") this.tries = (this.tries ?? new Set()).add(job);
    lane.submit(job);
    if (job.phase === "new") this.tries?.delete(job);
    else this.onArrival(job);
    return job.result.future;
  }

  enqueue(work: Work, options: TaskOptions | undefined): Future<unknown> {
    if (options?.signal?.aborted) return this.run("plain", work, options);
    const job = this.jobOf("plain", work, options);
    const admission = this.lane.block(job);
    watch(admission, ({ ok }) => ok && this.onArrival(job));
    return admission;
  }

  pauseFor(length: Nanos): void {
    this.refuseTries();
    pauseLane(this.lane, length);
  }

  /** Makes way for a ticket that is asked for apart: it must come behind those of earlier jobs, and ahead of the rest. */
  makeWay(gathering: Gathering): void {
    if (this.settings.isFifo) this.line.trim(0);
    else this.askForTickets();
    this.makeThrottle().gathering = gathering;
    this.advanceSoon();
  }

  /** That ticket has been used or released. */
  reopen(): void {
    this.makeThrottle().gathering = undefined;
    this.advanceSoon();
  }

  /** For settings that differ in their rates alone. The tickets that were asked for under the old ones are given back. */
  changeRates(settings: LaneSettings): void {
    const { lane } = this;
    const { admitted, blocked } = lane.lines;
    this.refuseTries();
    this.settings = settings;
    this.line.trim(0);
    this.throttle = undefined;
    this.makeThrottle();
    while (admitted.last) lane.recall(admitted.last);
    for (const job of [...lane.lines.waiting.toArray(), ...blocked.toArray()] as Job[])
      job.charges = settings.tariff.chargesOf(job.charge);
    changeRates(lane, settings.local.rates);
  }

  request(task: Task): void {
    this.isUnsorted ||= task.previous !== undefined && task.previous.priority < task.priority;
    this.advanceSoon();
  }

  trim(): void {
    this.line.trim(this.ticketsWanted);
    this.advanceSoon();
  }

  onNews(news: News): void {
    if (news === "void") {
      for (const ticket of [...this.line]) if (ticket.state === "booked") this.line.release(ticket);
      this.advanceSoon();
      return;
    }
    this.hasWaitedInStore ||= news !== "prompt" && news !== "refused";
    if (news === "delayed") {
      this.refuseTries();
      this.makeThrottle();
    }
    if (news !== "refused") this.throttle?.follow(news);
    this.advanceSoon();
  }

  onFinish(job: Job, outcome: Try<unknown>): void {
    const turn = job.turn as Turn;
    this.group.started--;
    if (outcome.ok && job.kind !== "fenced" && !turn.isHeld()) report(this.lane, turn.loss);
    // Only giving the ticket back makes sure that a commit which is still on its way cannot land under the next task.
    if (!outcome.ok && outcome.error instanceof OutcomeUnknownError) turn.cutShort();
    if (this.lane.lines.waiting.size > 0 && turn.canGoOn()) {
      this.open = turn;
      this.advanceSoon();
    } else turn.end();
  }

  onDrop(job: Job): void {
    if (job.ticket === undefined) this.tries?.delete(job);
    else if (this.tries?.delete(job)) this.line.tickets.release(job.ticket);
    else this.line.release(job.ticket);
  }

  private get ticketsWanted(): number {
    const { admitted, waiting, occupied } = this.lane.lines;
    // With no place taken here, a granted ticket would only keep the key from the others.
    const behind = this.settings.isFifo && occupied > 0 ? waiting.size : 0;
    return admitted.size - (this.tries?.size ?? 0) + behind;
  }

  private jobOf(kind: JobKind, work: Work, options: TaskOptions | undefined): Job {
    const { local, tariff } = this.settings;
    const cost = options && readCost(options.cost, local.rates);
    const job = new Job(this, kind, work, options, cost, tariff.chargesOf(cost));
    // A schedule's jobs mostly just look whether a tick is due, so they are not published.
    if (this.lane.key === null) job.since = job.host.timers().now();
    else recordArrival(job, local, this.lane.key);
    return job;
  }

  private onArrival(job: Job): void {
    const isFifo = this.settings.isFifo && job.kind !== "try";
    if (isFifo) {
      this.arrivals ??= [];
      this.arrivals.push(job);
    }
    const mayOvertake =
      this.throttle?.gathering || job.priority > (this.lane.lines.admitted.last?.priority ?? Infinity);
    if (isFifo || mayOvertake) this.advanceSoon();
  }

  private makeThrottle(): Throttle {
    this.throttle ??= new Throttle(this.lane, this.settings.tariff);
    this.lane.limits.quota = this.throttle;
    return this.throttle;
  }

  private refuseTries(): void {
    for (const job of this.tries ?? []) this.refuse(job);
  }

  private refuse(job: Job): void {
    this.lane.drop(job, NOT_RUN, true, "rejected");
  }

  /** Never on the caller's stack, where the lane is in the middle of a move. */
  private advanceSoon(): void {
    if (this.isAdvanceComing) return;
    this.isAdvanceComing = true;
    hosts().global.execute(() => {
      this.isAdvanceComing = false;
      this.sortByPriority();
      this.goOnWithTurn();
      this.startReady();
      this.askForTickets();
    });
  }

  /** On a free key the first task starts first, as in one process. One that waits in the store can be overtaken. */
  private sortByPriority(): void {
    const { lane } = this;
    const { admitted, waiting, running } = lane.lines;
    if (this.throttle?.gathering?.isWaiting) {
      const claim = [...running].find(({ party }) => party?.hasStarted === false);
      if (claim && claim.priority < (waiting.first?.priority ?? -Infinity)) claim.party?.recall();
    }
    const isContended = this.hasWaitedInStore || this.line.first?.state === "waiting";
    this.hasWaitedInStore = false;
    if (!isContended || this.tries?.size) return;
    const top = this.isUnsorted ? Infinity : (waiting.first?.priority ?? -Infinity);
    if (!((admitted.last?.priority ?? Infinity) < top)) return;
    while (admitted.last && admitted.last.priority < top) lane.recall(admitted.last);
    this.isUnsorted = false;
    lane.applyLimits();
  }

  private goOnWithTurn(): void {
    const turn = this.open;
    if (turn === undefined) return;
    this.lane.dropAbandoned();
    this.open = undefined;
    const job = this.lane.lines.admitted.first as Job | undefined;
    if (job && job.kind !== "try" && turn.canGoOn()) this.start(job, turn);
    else turn.end();
  }

  private startReady(): void {
    const { lane, line } = this;
    for (const job of this.tries ?? []) if (job.ticket?.state === "refused") this.refuse(job);
    for (lane.dropAbandoned(); lane.lines.admitted.first && !this.open; lane.dropAbandoned()) {
      const job = lane.lines.admitted.first as Job;
      const ticket = job.kind === "try" ? job.ticket : line.first;
      if (!ticket?.isReady) break;
      // It was granted for a cheaper job, whose caller has left.
      if (!ticket.covers(job.charges)) line.release(ticket);
      else this.start(job, this.turnOn(ticket, job));
    }
    if (this.throttle === undefined) return;
    if (lane.lines.admitted.size + lane.lines.waiting.size === 0 && !this.throttle.gathering) this.throttle.reset();
    lane.advance();
  }

  private turnOn(ticket: Ticket, job: Job): Turn {
    if (!this.tries?.delete(job)) this.line.shift();
    const gathered = this.settings.takesTurns ? 1 + this.lane.lines.waiting.size : 1;
    return new Turn(ticket, this.line.tickets, this, gathered);
  }

  private askForTickets(): void {
    if (this.open) return;
    const { line, lane, settings } = this;
    const plain = settings.tariff.chargesOf(undefined);
    if (this.tries?.size) {
      let position = 0;
      for (const job of lane.lines.admitted as Iterable<Job>) {
        if (job.kind === "try") job.ticket ??= line.askApart(this, job.charges, true);
        else if (position++ >= line.size) line.ask(this, plain);
      }
    }
    const wanted = this.ticketsWanted;
    for (const job of this.arrivals?.splice(0) ?? []) {
      if (line.size < wanted && (job.phase === "admitted" || job.phase === "waiting"))
        job.ticket = line.ask(this, plain);
    }
    while (line.size < wanted) line.ask(this, plain);
    line.trim(wanted);
    if (settings.tariff.hasUnits) line.reprice(lane.lines.admitted as Iterable<Job>);
  }

  private start(job: Job, turn: Turn): void {
    job.turn = turn;
    this.group.started++;
    this.lane.takeTurn();
  }
}
