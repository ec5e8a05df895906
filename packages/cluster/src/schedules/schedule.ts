import { checkFunction, checkOptions, checkSignal, onAbort, report, wrongType } from "@ec/core/internal";
import { JobActivity, judgeStepBack, type StepBack } from "@ec/scheduler/internal";
import { StoreUnavailableError } from "../errors.js";
import type { Hold } from "../hold.js";
import type { Keys, LaneName } from "../lanes/keys.js";
import type { Turn } from "../lanes/turn.js";
import type { ScheduleState } from "../store/contracts.js";
import { storedKey } from "../store/names.js";
import type { Ticks } from "./ticks.js";

/** Options of a cluster's schedules. */
export interface ClusterScheduleOptions {
  /** What becomes of a tick whose process dies or loses its hold before the run has ended. Default: `"skip"`. */
  onCrash?: "skip" | "rerun" | undefined;
  /** Cancels the schedule in this process. */
  signal?: AbortSignal | undefined;
  /** Lets the process exit while the schedule waits for a tick. Default: false. */
  unref?: boolean | undefined;
}

export type ScheduledTask = (due: Date, hold: Hold) => unknown;

/** Timers are monotonic, so only another look shows that the store's clock has jumped. */
const LONGEST_WAIT = 60_000;

const FOREIGN_OPTIONS = {
  timezone: "croner's new Cron(pattern, { timezone }) as the calendar",
  timeZone: "croner's new Cron(pattern, { timezone }) as the calendar",
};

export function checkSchedule(task: unknown, options: ClusterScheduleOptions): void {
  checkFunction("task", task);
  checkOptions(options, FOREIGN_OPTIONS);
  checkSignal(options.signal);
  const { onCrash = "skip" } = options;
  if (onCrash !== "skip" && onCrash !== "rerun") throw wrongType("onCrash", '"skip" or "rerun"', onCrash);
}

/** One process's part in a schedule. When a tick is due it queues for the schedule's key, and looks again once it holds it. */
export class Schedule {
  readonly activity = new JobActivity();
  private readonly stopped = new AbortController();
  private readonly key: string;
  private readonly isTracked: boolean;
  private isOutageReported = false;
  private isStepReported = false;
  /** The latest tick that this process knows to have been claimed. */
  private latest = -Infinity;

  constructor(
    private readonly keys: Keys,
    private readonly lane: LaneName,
    private readonly ticks: Ticks,
    private readonly task: ScheduledTask,
    private readonly options: ClusterScheduleOptions,
  ) {
    this.key = storedKey(lane.prefix, null);
    this.isTracked = options.onCrash === "rerun";
  }

  cancel(): void {
    this.stopped.abort();
  }

  /** Resolves when the schedule is over in this process. It never rejects. */
  async run(): Promise<void> {
    const { signal, unref } = this.options;
    const { clock } = this.keys.tickets;
    if (signal?.aborted) return;
    const stopListening = signal && onAbort(signal, () => this.cancel());
    if (!unref) clock.retain();
    while (!this.stopped.signal.aborted) await this.round().catch((error) => this.onFailure(error));
    if (!unref) clock.release();
    stopListening?.();
  }

  private async round(): Promise<void> {
    const state = await this.keys.tickets.membership.call((session) => session.readSchedule(this.key));
    this.isOutageReported = false;
    if (this.stopped.signal.aborted) return;
    const step = this.stepBackIn(state);
    if (step?.isCorrection === false && !this.isStepReported) report(this.keys.settings, step.error);
    this.isStepReported = step !== undefined;
    if (this.dueIn(state) !== undefined || step?.isCorrection) {
      const options = { signal: this.stopped.signal };
      await this.keys.submit(this.lane, [null], undefined, ([key]) =>
        key.run("fenced", (turn) => this.runIfDue(turn), options),
      );
      return;
    }
    const next = this.ticks.after(Math.max(state.now, state.due));
    if (next === undefined) this.cancel();
    else await this.sleep(Math.min(next - state.now, LONGEST_WAIT));
  }

  /** A run that is under way looks like one that has crashed, until the key is held. */
  private dueIn({ now, due, isUnfinished }: ScheduleState): number | undefined {
    this.latest = Math.max(this.latest, due);
    // A clock that was taken as corrected may come back to where it was, and what ran before then stays done.
    const hasReturned = this.latest <= now && judgeStepBack("", this.latest, due)?.isCorrection;
    return (
      this.ticks.latest(hasReturned ? this.latest : due, now) ?? (isUnfinished && this.isTracked ? due : undefined)
    );
  }

  private stepBackIn({ due, now }: ScheduleState): StepBack | undefined {
    return judgeStepBack(`schedule "${this.lane.name}"`, due, now);
  }

  private async runIfDue(turn: Turn): Promise<void> {
    const hold = turn.takeHold();
    const { lease } = turn;
    // A call that fails has ended the lease, and the next round starts afresh.
    const state = await lease.call((session) => session.readSchedule(this.key)).catch(() => undefined);
    if (state === undefined || this.stopped.signal.aborted) return;
    const step = this.stepBackIn(state);
    if (step?.isCorrection) {
      report(this.keys.settings, step.error);
      return lease.call((session) => session.claimTick(turn, state.now, false)).catch(() => {});
    }
    const due = this.dueIn(state);
    if (due === undefined) return;
    this.activity.begin();
    try {
      await lease.call((session) => session.claimTick(turn, due, this.isTracked)).catch(() => {});
      // The store may have taken the claim, and then nobody else runs this tick.
      if (!turn.isHeld()) return report(this.keys.settings, turn.loss);
      const { refusals } = this.keys;
      let hasFailed = false;
      try {
        await this.task.call(undefined, new Date(due), hold);
        if (!turn.isHeld()) report(this.keys.settings, turn.loss);
      } catch (error) {
        hasFailed = true;
        report(this.keys.settings, error);
      }
      // A stop may have cut the run short. It must do no more harm than a crash, so the tick is left to the others.
      const mayBeCutShort = (hasFailed && this.stopped.signal.aborted) || this.keys.refusals > refusals;
      const { membership, clock } = this.keys.tickets;
      if (this.isTracked && !mayBeCutShort)
        await clock.retainWhile(membership.call((session) => session.finishTick(turn)));
    } finally {
      this.activity.end();
    }
  }

  private onFailure(error: unknown): void {
    if (this.stopped.signal.aborted) return;
    // Anything else is the calendar's, which then names no next time.
    if (!(error instanceof StoreUnavailableError)) this.cancel();
    else if (this.isOutageReported) return;
    this.isOutageReported = true;
    report(this.keys.settings, error);
  }

  private sleep(millis: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        timer.cancel();
        stopListening();
        resolve();
      };
      const timer = this.keys.tickets.clock.after(millis, wake);
      const stopListening = onAbort(this.stopped.signal, wake);
    });
  }
}
