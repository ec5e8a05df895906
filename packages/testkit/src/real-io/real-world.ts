import { formatNanos, NANOS_PER_MILLI } from "@ec/core/internal";
import { realNow } from "../platform/real-timers.js";
import type { RealCall } from "./calls.js";
import { HiddenWork } from "./hidden.js";
import { COMPUTATION, judge } from "./wait-policy.js";
import type { RealWork } from "./work.js";
import { WorkTracker } from "./work-tracker.js";

/** A loop of brief work may be waiting for a step, so after this many pieces the run takes one. */
const MOST_BETWEEN_STEPS = 1000;

/** The next virtual event, which the clock would skip to. Only its identity counts. */
type Target = object;

/** Decides when a run must wait for the real world, and remembers what a report should say of it. */
export class RealWorld {
  readonly tracker: WorkTracker;
  readonly calls = new Set<RealCall>();
  /** The work whose timing decided an order that the search could not vary. */
  readonly deciders = new Set<string>();
  /** The work that was still under way when the clock moved on. */
  readonly overtaken = new Set<string>();
  /** Those of them for which patience ran out. */
  readonly abandoned = new Set<string>();
  private readonly hidden = new HiddenWork();
  private readonly settledCalls: RealCall[] = [];
  private endedAtLastStep = 0;
  private wait: { readonly target: Target | undefined; readonly since: number; wasAnnounced: boolean } | undefined;

  /** @param realPatience - In milliseconds. */
  constructor(
    readonly realPatience: number,
    wake: () => void,
  ) {
    this.tracker = new WorkTracker(wake);
  }

  /** False for a run that stays in memory, which then pays for none of this. */
  get isInvolved(): boolean {
    return this.tracker.resources.size + this.calls.size + this.settledCalls.length > 0 || this.hidden.mayHaveAny;
  }

  /** Whether the process should be kept alive for the present wait. A real program would not be for ever either. */
  get isHopeful(): boolean {
    return this.wait?.target !== undefined || !this.wait?.wasAnnounced;
  }

  settled(call: RealCall): void {
    this.calls.delete(call);
    this.settledCalls.push(call);
  }

  /** Hands over the result of a call of `sim.real`, if one is there. */
  deliver(): boolean {
    const call = this.settledCalls.shift();
    call?.deliver?.();
    return call !== undefined;
  }

  /** Whether the next step must wait. `hasReady` says whether one could be taken now, beside the real work. */
  holdsSteps(hasReady: () => boolean): boolean {
    const now = realNow();
    const all = this.underWay(now);
    // A compile changes nothing that others could see, and happens in the first run only.
    if (all.length > 1 || (all.length === 1 && hasReady()))
      for (const { label, endsInStep } of all) if (label !== "a wasm compile" && !endsInStep) this.deciders.add(label);
    const isFresh = ({ isBrief, since }: RealWork): boolean => isBrief && now - since < this.realPatience;
    if (all.some(isFresh) && this.tracker.ended - this.endedAtLastStep < MOST_BETWEEN_STEPS) return true;
    this.endedAtLastStep = this.tracker.ended;
    return false;
  }

  /** Whether the clock must wait before it skips `gap` milliseconds to `target`, or with none calls it a deadlock. */
  holdsClock(target: Target | undefined, gap: number): boolean {
    const now = realNow();
    const all = this.underWay(now);
    if (all.length === 0) return false;
    if (this.wait === undefined || this.wait.target !== target) this.wait = { target, since: now, wasAnnounced: false };
    const wait = { gap, waited: now - this.wait.since, realPatience: this.realPatience };
    const verdicts = all.map(({ policy, since }) => judge(policy, now - since, wait));
    if (verdicts.includes("holds")) {
      this.announce(all.filter(({ policy, since }) => now - since > policy.limit * this.realPatience));
      return true;
    }
    for (const [index, { label }] of all.entries()) {
      this.overtaken.add(label);
      this.deciders.add(label);
      if (verdicts[index] === "given up") this.abandoned.add(label);
    }
    return false;
  }

  /** The next wait of the clock starts with all its patience. */
  forgetWait(): void {
    this.wait = undefined;
  }

  /** For the teardown: whether something brief has yet to end. */
  hasBriefWork(): boolean {
    return this.tracker.underWay(realNow()).some(({ isBrief }) => isBrief);
  }

  /** For the teardown: whether code that follows a computation would find real sockets, were the run to end now. */
  couldEscape(): boolean {
    const { tracker } = this;
    return tracker.isOffline && tracker.underWay(realNow()).some(({ policy }) => policy === COMPUTATION);
  }

  /** Closes what the run has opened. Returns whether there was anything. */
  closeAll(): boolean {
    const resources = [...this.tracker.resources].filter((resource) => resource.close);
    for (const resource of resources) {
      try {
        resource.close?.();
      } catch {
        // It was closed already.
      }
    }
    return resources.length > 0;
  }

  /** What may explain a failure at this moment. */
  hints(): string[] {
    const timers = this.tracker.pendingTimers();
    const saved =
      `A real timer that the run set was still pending${timers[0] ? ` (${timers[0]})` : ""}. The code saved ` +
      "setTimeout or its kin before the run began: preload @ec/testkit/register, and that is virtual too.";
    return [
      ...(this.overtaken.size > 0 ? [this.impatience(this.overtaken)] : []),
      ...(timers.length > 0 ? [saved] : []),
    ];
  }

  impatience(labels: ReadonlySet<string>): string {
    return (
      `The run went on without an answer from ${[...labels].join(", ")}: it waits for the real network and other real ` +
      `work only as long as the clock would skip, within realPatience (${formatNanos(this.realPatience * NANOS_PER_MILLI)}). ` +
      "Raise that, or wrap slow work in sim.real(), for which virtual time stands still, or simulate sockets with the network option."
    );
  }

  private underWay(now: number): RealWork[] {
    const all = this.tracker.underWay(now);
    const hidden = this.hidden.poll(now);
    const hasVisitor = this.calls.size > 0 && [...this.tracker.resources].some((resource) => resource.hasVisitor);
    const calls = [...this.calls].map((call) => call.poll(now, hasVisitor));
    // Inside sim.real, such work is the call's.
    return [...all, ...calls, ...(hidden && calls.length === 0 ? [hidden] : [])];
  }

  private announce(overdue: RealWork[]): void {
    if (overdue.length === 0 || this.wait?.target !== undefined || this.wait?.wasAnnounced !== false) return;
    this.wait.wasAnnounced = true;
    const labels = [...new Set(overdue.map(({ label }) => label))].join(", ");
    console.warn(`@ec/testkit: the run is still waiting for ${labels}, and has no virtual timer or io pending.`);
  }
}
