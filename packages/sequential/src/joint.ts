import type { Future, Runnable, Try } from "@ec/core";
import { Completer, observe, onAbort, runInContext, runOn, Withdrawable, watch } from "@ec/core/internal";
import type { Lane } from "./lane.js";
import type { RunOptions } from "./options.js";
import { captureOrigin } from "./origin.js";
import { type Party, Task } from "./task.js";

interface Claim {
  readonly lane: Lane;
  readonly task: Task;
}

/**
 * One task that holds several lanes. It has a claim waiting in each, and takes all their places at once when each
 * claim is next. Until then it holds nothing, and every lane orders claims alike, so two can never wait for each other.
 */
export class Joint implements Party {
  private readonly result = new Completer();
  /** What the claims return, and so hold their lanes by. */
  private readonly over = new Completer<void>();
  private readonly claims: readonly Claim[];
  /** The claim that was last found not to be next. */
  private laggard = 0;
  private turn: Withdrawable | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    readonly all: readonly Lane[],
    private readonly body: Runnable,
    private readonly options: RunOptions | undefined,
  ) {
    this.claims = all.map((lane) => ({ lane, task: new Task(lane, () => this.over.future, options, this) }));
    if (this.lead.lane.settings.keepsOrigins) this.lead.task.ownOrigin = captureOrigin();
  }

  /** Every lane must have room. */
  submit(): Future<unknown> {
    const signal = this.options?.signal;
    this.result.dependOn(this);
    this.stopListening = signal && onAbort(signal, (reason) => this.callOff(reason));
    for (const { lane, task } of this.claims) {
      // A claim fails when it is cleared, or found to be deadlocked.
      watch(observe(task.result.future), (outcome) => outcome.ok || this.lose(task, outcome.error));
      lane.claim(task);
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
    for (const { lane, task } of claims) lane.seat(task);
    // The body alone takes a turn of the underlying context. A turn for each claim could use up its places.
    const { underlying } = this.lead.lane.settings;
    const turn = underlying && new Withdrawable(underlying, this.lead.task, this.options?.signal);
    this.turn = turn;
    const ran = runInContext(this.lead.task.context, () => observe(runOn(() => this.run(), turn)), undefined);
    this.over.dependOn(ran);
    this.result.dependOn(ran);
    watch(ran, (outcome) => this.finish(outcome));
    for (const lane of this.all) lane.advance();
    return true;
  }

  private get lead(): Claim {
    return this.claims[0] as Claim;
  }

  private run(): unknown {
    const signal = this.options?.signal;
    if (signal?.aborted) this.callOff(signal.reason);
    if (this.result.isCompleted) return undefined;
    this.stopListening?.();
    for (const lane of this.all) lane.limits.rate?.countStart();
    return this.body();
  }

  private finish(outcome: Try<unknown>): void {
    const signal = this.options?.signal;
    this.lead.task.hasFailed = !outcome.ok;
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
    if (this.result.abort(reason)) this.release();
  }

  private release(): void {
    this.stopListening?.();
    this.turn?.withdraw();
    this.over.succeed();
    for (const { lane, task } of this.claims) if (task.phase === "waiting") lane.drop(task, undefined, true);
  }
}
