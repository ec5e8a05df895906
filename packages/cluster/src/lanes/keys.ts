import { CancellationError, type Future, RejectedExecutionError } from "@ec/core";
import { attempt, Completer, isTracingTasks, TaskTrace, type Timer } from "@ec/core/internal";
import { Clock } from "../client/clock.js";
import { Tickets } from "../client/tickets.js";
import { needsUpgrade } from "../errors.js";
import type { ClusterSettings } from "../options.js";
import type { Connector } from "../store/contracts.js";
import { storedKey } from "../store/names.js";
import { Key } from "./key.js";
import { type KeyName, LaneState } from "./lane-state.js";
import type { LaneSettings } from "./options.js";

/** A lane of the cluster. Any number of handles may name it. */
export interface LaneName {
  readonly name: string;
  readonly prefix: string;
  /** Tells it from a lane of another kind with the same name. */
  readonly id: string;
  readonly settings: LaneSettings;
}

/** Lanes may be named after users or tenants, so the counts of idle ones cannot all be kept. */
const MOST_IDLE_LANES = 1000;

/** The keys that have work in this process. One that has none is forgotten. */
export class Keys {
  readonly tickets: Tickets;
  /** How often a shutdown has refused or cancelled work. */
  refusals = 0;
  private readonly states = new Map<string, LaneState>();
  private readonly busy = new Set<LaneState>();
  private outageTimer: Timer | undefined = undefined;
  private isOpen = true;
  private onIdle: (() => void) | undefined = undefined;

  constructor(
    connector: Connector,
    readonly settings: ClusterSettings,
  ) {
    this.tickets = new Tickets(connector, settings.member, new Clock(), () => this.watchOutage());
  }

  /** Hands the keys to `use`, which is to give them a task with that `label`. */
  submit<T>(
    lane: LaneName,
    names: readonly KeyName[],
    label: string | undefined,
    use: (keys: [Key, ...Key[]], state: LaneState) => Future<unknown>,
  ): Future<T> {
    this.tickets.clock.checkCaller();
    const state = this.states.get(lane.id) ?? this.addState(lane);
    if (!this.isOpen) return this.refuse(state, lane.name, names.length > 1 ? names : names[0], label);
    this.busy.add(state);
    const keys = names.map((name) => state.find(name) ?? this.addKey(state, lane, name));
    try {
      return use(keys as [Key, ...Key[]], state) as Future<T>;
    } finally {
      for (const key of keys) if (key.lane.lines.isIdle) state.onIdle(key.lane);
      if (this.tickets.membership.outage) this.watchOutage();
    }
  }

  checkSupport({ tariff }: LaneSettings): void {
    if (this.tickets.membership.isLegacy && !tariff.isSimple)
      throw needsUpgrade("rate: a second rate, or one with a unit,");
  }

  stateOf(lane: LaneName): LaneState | undefined {
    return this.states.get(lane.id);
  }

  whenIdle(lane: LaneName): Future<void> {
    const state = this.stateOf(lane);
    return state && this.busy.has(state) ? state.whenIdle() : attempt(() => undefined);
  }

  /** Calls `onIdle` when the last job has ended. */
  close(cancelWaiting: boolean, onIdle: () => void): void {
    this.isOpen = false;
    const lanes = [...this.busy].flatMap((state) => state.keys().map(({ lane }) => lane));
    // Cancelling a task of several keys must not seat those behind it.
    if (cancelWaiting) for (const lane of lanes) lane.limits.isPaused = true;
    for (const lane of lanes) {
      this.refusals += lane.lines.blocked.size + (cancelWaiting ? lane.lines.waiting.size : 0);
      lane.close(cancelWaiting);
    }
    // To a lane, a job that waits for the store has its place already.
    for (const state of cancelWaiting ? [...this.busy] : []) {
      const reason = `the task was dropped from lane "${state.nameOf(undefined)}" by shutdownNow() before it started.`;
      this.refusals += state.giveUp(Infinity, () => new CancellationError(reason)).failed;
    }
    this.onIdle = onIdle;
    this.announceIfIdle();
  }

  private refuse<T>(state: LaneState, lane: string, key: unknown, label: string | undefined): Future<T> {
    const refused = new Completer<T>();
    this.refusals++;
    state.totals.rejected++;
    if (isTracingTasks()) new TaskTrace(lane, key, label, { now: () => 0 }).end("rejected");
    refused.fail(shutDown(), this.settings);
    return refused.future;
  }

  private addState({ id, name }: LaneName): LaneState {
    for (const old of this.states.values()) {
      if (this.states.size - this.busy.size < MOST_IDLE_LANES) break;
      if (!this.busy.has(old)) this.states.delete(old.id);
    }
    const state = new LaneState(id, name, this.retire);
    this.states.set(id, state);
    return state;
  }

  private addKey(state: LaneState, { prefix, settings }: LaneName, name: KeyName): Key {
    return state.add(name, new Key(state, name, storedKey(prefix, name), settings, this.tickets));
  }

  private readonly retire = (state: LaneState): void => {
    this.busy.delete(state);
    this.announceIfIdle();
  };

  private announceIfIdle(): void {
    if (this.busy.size > 0) return;
    this.outageTimer?.cancel();
    this.outageTimer = undefined;
    this.onIdle?.();
  }

  /** While the store is away, fails each job once it has waited a lease for it. */
  private watchOutage(): void {
    const { clock, membership } = this.tickets;
    const { leaseMillis } = this.settings.member;
    const look = (): void => {
      const { outage } = membership;
      const overdue = clock.now() - leaseMillis + 0.001;
      const limit = outage !== undefined && outage.since <= overdue ? overdue * 1e6 : -Infinity;
      let oldest = clock.now();
      for (const state of outage ? [...this.busy] : []) {
        oldest = Math.min(oldest, Number(state.giveUp(limit, () => membership.unavailable()).oldest) / 1e6);
      }
      this.outageTimer?.cancel();
      this.outageTimer = undefined;
      if (outage === undefined || this.busy.size === 0) return;
      // No sooner than a hundredth of a lease, since each look visits every task.
      const wait = Math.max(outage.since, oldest) + leaseMillis - clock.now();
      this.outageTimer = clock.after(Math.max(wait, leaseMillis / 100), look);
    };
    if (this.busy.size > 0) this.outageTimer ??= clock.after(leaseMillis, look);
  }
}

export function shutDown(): RejectedExecutionError {
  return new RejectedExecutionError("the cluster is shut down and takes no more work. Submit before shutdown().");
}
