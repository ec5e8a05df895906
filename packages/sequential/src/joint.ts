import type { Future, Runnable, Try } from "@ec/core";
import { Completer, observe, onAbort, runInContext, runOn, Withdrawable, watch } from "@ec/core/internal";
import type { Charge } from "./costs.js";
import type { Lane } from "./lane.js";
import type { RunOptions } from "./options.js";
import { recordArrival, recordStart } from "./records.js";
import { type Party, Task } from "./task.js";

interface Claim {
  readonly lane: Lane;
  readonly task: Task;
}

/** The time from getting all the places until the body is called. */
interface Seating {
  readonly turn: Withdrawable | undefined;
}

/**
 * One task that holds several lanes. It has a claim waiting in each, and takes all their places at once when each
 * claim is next. Until then it holds nothing, and every lane orders claims alike, so two can never wait for each other.
 */
export class Joint implements Party {
  hasStarted = false;
  private readonly result = new Completer();
  /** What the claims return, and so hold their lanes by. */
  private readonly over = new Completer<void>();
  private readonly claims: readonly Claim[];
  /** The claim that was last found not to be next. */
  private laggard = 0;
  private seating: Seating | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    readonly all: readonly Lane[],
    private readonly body: Runnable,
    private readonly options: RunOptions | undefined,
    private readonly charge: Charge | undefined,
    private readonly underlying = all[0]?.settings.underlying,
  ) {
    const hold = (): unknown => this.over.future;
    this.claims = all.map((lane) => ({ lane, task: new Task(lane, hold, options, charge, this) }));
    const keys = all.map(({ key }) => key);
    for (const { lane, task } of this.claims) recordArrival(task, lane.settings, keys, this.lead.task.origin);
  }

  submit(): Future<unknown> {
    const signal = this.options?.signal;
    const refusing = this.all.find((lane) => !lane.accepts(this.charge));
    if (refusing) this.result.fail(refusing.refuse(this.lead.task), refusing);
    else {
      this.result.dependOn(this);
      this.stopListening = signal && onAbort(signal, (reason) => this.callOff(reason));
      for (const { lane, task } of this.claims) {
        // A claim fails when it is cleared, or found to be deadlocked.
        watch(observe(task.result.future), (outcome) => outcome.ok || this.lose(task, outcome.error));
        lane.claim(task);
      }
    }
    for (const lane of this.all) lane.advance();
    return this.result.future;
  }

  speaksThrough(task: Task): boolean {
    return task === this.lead.task;
  }

  tryStart(): boolean {
    const { claims } = this;
    if (this.result.isCompleted) return false;
    for (let checked = 0; checked < claims.length; checked++, this.laggard = (this.laggard + 1) % claims.length) {
      const { lane, task } = claims[this.laggard] as Claim;
      if (!lane.isNext(task)) return false;
    }
    // The body alone takes a turn of the underlying context. A turn for each claim could use up its places.
    const { underlying } = this;
    const seating = { turn: underlying && new Withdrawable(underlying, this.lead.task, this.options?.signal) };
    this.seating = seating;
    for (const lane of this.all) lane.limits.pace?.starts?.reserve(this.charge);
    for (const { lane, task } of claims) lane.seat(task);
    const ask = (): Future<unknown> => observe(runOn(() => this.run(seating), seating.turn));
    const ran = runInContext(this.lead.task.context, ask, undefined);
    this.over.dependOn(ran);
    this.result.dependOn(ran);
    watch(ran, (outcome) => this.seating === seating && this.finish(outcome));
    for (const lane of this.all) lane.advance();
    return true;
  }

  recall(): void {
    if (this.seating === undefined || this.hasStarted) return;
    for (const { lane, task } of this.claims) lane.unseat(task);
    this.result.dependOn(this);
    this.leaveSeats();
    for (const lane of this.all) lane.advance();
  }

  private get lead(): Claim {
    return this.claims[0] as Claim;
  }

  private run(seating: Seating): unknown {
    const signal = this.options?.signal;
    if (signal?.aborted) this.callOff(signal.reason);
    if (this.seating !== seating) return undefined;
    this.stopListening?.();
    this.hasStarted = true;
    for (const lane of this.all) lane.limits.pace?.starts?.countStart(this.charge);
    for (const { task } of this.claims) recordStart(task);
    try {
      return this.body();
    } finally {
      for (const lane of this.all) if (lane.limits.pace) lane.confirmStart();
    }
  }

  private finish(outcome: Try<unknown>): void {
    const signal = this.options?.signal;
    this.record(outcome);
    if (outcome.ok) this.result.succeed(outcome.value);
    else if (signal?.aborted && signal.reason === outcome.error) this.result.abort(outcome.error);
    else this.result.fail(outcome.error, this.lead.lane);
    this.release();
  }

  private lose(claim: Task, error: unknown): void {
    if (claim.running === undefined) this.callOff(error);
    else this.finish({ ok: false, error });
  }

  private callOff(reason: unknown): void {
    this.record({ ok: false, error: reason });
    if (this.result.abort(reason)) this.release();
  }

  /** The claims end in success whatever the body does, so they are told how to count. */
  private record(outcome: Try<unknown>): void {
    if (this.result.isCompleted) return;
    for (const { task } of this.claims) task.hasFailed = !outcome.ok;
    if (outcome.ok) this.lead.task.trace?.end("completed");
    else this.lead.task.trace?.fail(outcome.error, this.options?.signal);
  }

  private leaveSeats(): void {
    const { seating } = this;
    this.seating = undefined;
    if (seating === undefined || this.hasStarted) return;
    for (const lane of this.all) lane.limits.pace?.starts?.release(this.charge);
    seating.turn?.withdraw();
  }

  private release(): void {
    this.stopListening?.();
    this.leaveSeats();
    this.over.succeed();
    for (const { lane, task } of this.claims) if (task.phase === "waiting") lane.drop(task, undefined, true);
  }
}
