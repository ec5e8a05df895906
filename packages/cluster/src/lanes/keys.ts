import { type Future, RejectedExecutionError } from "@ec/core";
import { Completer, type Timer } from "@ec/core/internal";
import { Clock } from "../client/clock.js";
import { Tickets } from "../client/tickets.js";
import type { ClusterSettings } from "../options.js";
import type { Connector } from "../store/contracts.js";
import { storedKey } from "../store/names.js";
import { Key } from "./key.js";
import type { LaneSettings } from "./options.js";

/** A lane of the cluster. Any number of handles may name it. */
export interface LaneName {
  readonly name: string;
  readonly prefix: string;
  /** Tells it from a lane of another kind with the same name. */
  readonly id: string;
  readonly settings: LaneSettings;
}

/** `undefined` in a lane without keys, and `null` for a schedule. */
export type KeyName = string | null | undefined;

/** Emptied when its key goes idle: the engine keeps what has left a map until its next full collection. */
interface Slot {
  key: Key | undefined;
}

interface BusyLane {
  readonly keys: Map<KeyName, Slot>;
  readonly idle: Completer<void>;
}

/** The keys that have work in this process. One that has none is forgotten. */
export class Keys {
  readonly tickets: Tickets;
  /** How often a shutdown has refused or cancelled work. */
  refusals = 0;
  private readonly lanes = new Map<string, BusyLane>();
  /** A caller that awaits one task after another asks for this one next. */
  private lastIdle: { readonly lane: LaneName; readonly name: KeyName; readonly key: Key } | undefined = undefined;
  private outageTimer: Timer | undefined = undefined;
  private isOpen = true;
  private onIdle: (() => void) | undefined = undefined;

  constructor(
    connector: Connector,
    readonly settings: ClusterSettings,
  ) {
    this.tickets = new Tickets(connector, settings.member, new Clock(), () => this.watchOutage());
  }

  /** Hands the key to `use`, which must give it a job. */
  submit<T>(lane: LaneName, name: KeyName, use: (key: Key) => Future<unknown>): Future<T> {
    this.tickets.clock.checkCaller();
    if (!this.isOpen) {
      this.refusals++;
      const refused = new Completer<T>();
      refused.fail(shutDown(), this.settings);
      return refused.future;
    }
    const future = use(this.find(lane, name) ?? this.add(lane, name));
    if (this.tickets.membership.outage) this.watchOutage();
    return future as Future<T>;
  }

  find(lane: LaneName, name: KeyName): Key | undefined {
    return this.lanes.get(lane.id)?.keys.get(name)?.key;
  }

  whenIdle(lane: LaneName): Future<void> {
    const idle = this.lanes.get(lane.id)?.idle ?? new Completer<void>();
    if (!this.lanes.has(lane.id)) idle.succeed();
    return idle.future;
  }

  /** Calls `onIdle` when the last job has ended. */
  close(cancelWaiting: boolean, onIdle: () => void): void {
    this.isOpen = false;
    for (const key of this.all()) key.close(cancelWaiting);
    this.onIdle = onIdle;
    this.announceIfIdle();
  }

  private all(): Key[] {
    return [...this.lanes.values()].flatMap(({ keys }) => Array.from(keys.values(), ({ key }) => key as Key));
  }

  private add(lane: LaneName, name: KeyName): Key {
    const { lastIdle } = this;
    const busy = this.lanes.get(lane.id) ?? { keys: new Map(), idle: new Completer<void>() };
    const key = lastIdle?.lane === lane && lastIdle.name === name ? lastIdle.key : this.create(lane, name);
    busy.keys.set(name, { key });
    this.lanes.set(lane.id, busy);
    return key;
  }

  private create(lane: LaneName, name: KeyName): Key {
    const title = typeof name === "string" ? `${lane.name} ${name}` : lane.name;
    return new Key(storedKey(lane.prefix, name), title, lane.settings, this.tickets, () => this.retire(lane, name));
  }

  private retire(lane: LaneName, name: KeyName): void {
    const busy = this.lanes.get(lane.id) as BusyLane;
    const slot = busy.keys.get(name) as Slot;
    this.lastIdle = { lane, name, key: slot.key as Key };
    slot.key = undefined;
    busy.keys.delete(name);
    if (busy.keys.size > 0) return;
    this.lanes.delete(lane.id);
    busy.idle.succeed();
    this.announceIfIdle();
  }

  private announceIfIdle(): void {
    if (this.lanes.size > 0) return;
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
      if (outage !== undefined && outage.since <= overdue) {
        for (const key of this.all()) key.giveUp(overdue, () => membership.unavailable());
      }
      this.outageTimer?.cancel();
      this.outageTimer = undefined;
      if (outage === undefined || this.lanes.size === 0) return;
      const oldest = this.all().reduce((time, key) => Math.min(time, key.oldest?.since ?? time), clock.now());
      // No sooner than a hundredth of a lease, since each look visits every key.
      const wait = Math.max(outage.since, oldest) + leaseMillis - clock.now();
      this.outageTimer = clock.after(Math.max(wait, leaseMillis / 100), look);
    };
    if (this.lanes.size > 0) this.outageTimer ??= clock.after(leaseMillis, look);
  }
}

export function shutDown(): RejectedExecutionError {
  return new RejectedExecutionError("the cluster is shut down and takes no more work. Submit before shutdown().");
}
