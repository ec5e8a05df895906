import type { Future } from "@ec/core";
import { attempt, checkMethod, Service } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { Calendar, ScheduledJob } from "@ec/scheduler";
import type { Rates } from "@ec/sequential";
import type { Hold } from "./hold.js";
import type { ClusterLane, KeyedClusterLane, TransactionalKeyedLane, TransactionalLane } from "./lanes/contracts.js";
import { KeyedHandle, LaneHandle } from "./lanes/handles.js";
import { Keys, type LaneName, shutDown } from "./lanes/keys.js";
import {
  type BoundedOptions,
  type ClusterLaneOptions,
  type KeyedOptions,
  type LaneSettings,
  readBoundedOptions,
  readKeyedOptions,
  readSequentialOptions,
} from "./lanes/options.js";
import { Submitter } from "./lanes/submitter.js";
import { type ClusterOptions, readClusterOptions } from "./options.js";
import { type ClusterScheduleOptions, checkSchedule, Schedule, type ScheduledTask } from "./schedules/schedule.js";
import { type Ticks, ticksEvery, ticksOn } from "./schedules/ticks.js";
import type { Store, TransactionalStore } from "./store/contracts.js";
import { decodeKey, lanePrefix, namespacePrefix } from "./store/names.js";

/** A busy key, as `inspect` shows it. A member is named `host:pid`, once for each ticket that it has. */
export interface KeyState {
  /** The name of the lane or the schedule. */
  readonly lane: string;
  /** `undefined` unless the lane is keyed. */
  readonly key: string | undefined;
  /** The members that hold it. */
  readonly holders: string[];
  /** Those that wait for it, the next first. */
  readonly waiting: string[];
}

/**
 * Lanes and schedules that all processes on one store share. Tasks stay in their process, and die with it.
 *
 * @example
 * ```ts
 * import { Cluster, memoryStore } from "@ec/cluster";
 *
 * const cluster = await Cluster.connect(memoryStore());
 * await cluster.keyed("account").run(7, async () => "saved"); // => "saved"
 * cluster.shutdown();
 * ```
 */
export class Cluster extends Service {
  readonly #keys: Keys;
  readonly #schedules = new Set<Schedule>();
  #closing: Promise<void> | undefined;

  private constructor(keys: Keys) {
    super();
    this.#keys = keys;
  }

  /**
   * Joins the store, and sets it up if it is new. It fails with `StoreUnavailableError` if the store cannot be reached,
   * and with `IllegalStateError` if it is unfit. From then on, the cluster reconnects by itself.
   */
  static connect<Client>(
    store: TransactionalStore<Client>,
    options?: ClusterOptions,
  ): Future<TransactionalCluster<Client>>;
  /** The same, on a store without transactions. */
  static connect(store: Store, options?: ClusterOptions): Future<Cluster>;
  static connect(store: Store, options: ClusterOptions = {}): Future<Cluster> {
    checkMethod("store", store, "open", "the result of memoryStore(), postgresStore(url) or redisStore(client)");
    const settings = readClusterOptions(options);
    const keys = new Keys(store.open(settings.member), settings);
    return attempt(() => keys.tickets.membership.connect().then(() => new Cluster(keys)));
  }

  /** A lane for each key: in the whole fleet, one task of a key runs at a time, or up to `concurrency`. */
  keyed(name: string, options: KeyedOptions = {}): KeyedClusterLane {
    const settings = readKeyedOptions(name, options, this.#keys.settings.reportFailure);
    return new KeyedHandle(new Submitter(this.#keys, this.#name("keyed", name, settings)));
  }

  /** A lane on which one task runs at a time, in the whole fleet. */
  sequential(name: string, options: ClusterLaneOptions = {}): ClusterLane {
    return this.#lane(name, readSequentialOptions(name, options, this.#keys.settings.reportFailure));
  }

  /** A lane with `concurrency` places in the whole fleet. For a `rate` alone, pass `Infinity`. */
  bounded(name: string, concurrency: number, options: BoundedOptions<Rates> = {}): ClusterLane {
    return this.#lane(name, readBoundedOptions(name, concurrency, options, this.#keys.settings.reportFailure));
  }

  /**
   * Has one process run `task` at each multiple of `period` since 1970, by the store's clock. Runs never overlap, and
   * ticks that were missed merge into the latest. A failure is reported, and the schedule goes on.
   */
  scheduleAtFixedRate(
    name: string,
    period: DurationInput,
    task: (due: Date, hold: Hold) => unknown,
    options: ClusterScheduleOptions = {},
  ): ScheduledJob {
    return this.#schedule(name, ticksEvery(period), task, options);
  }

  /** As {@link Cluster.scheduleAtFixedRate}, at the times of a calendar such as croner's `Cron`. */
  scheduleOn(
    name: string,
    calendar: Calendar,
    task: (due: Date, hold: Hold) => unknown,
    options: ClusterScheduleOptions = {},
  ): ScheduledJob {
    return this.#schedule(name, ticksOn(calendar), task, options);
  }

  /** Who holds and who waits, for each busy key of the namespace. */
  inspect(): Future<KeyState[]> {
    const { membership, clock } = this.#keys.tickets;
    const prefix = namespacePrefix(this.#keys.settings.namespace);
    clock.checkCaller();
    return attempt(async () => {
      if (this.#closing) throw shutDown();
      const states = new Map<string, KeyState>();
      for (const { key, member, isHeld } of await clock.retainWhile(
        membership.call((session) => session.list(prefix)),
      )) {
        const state = states.get(key) ?? { ...decodeKey(key), holders: [], waiting: [] };
        states.set(key, state);
        state[isHeld ? "holders" : "waiting"].push(member);
      }
      return [...states.keys()].sort().map((key) => states.get(key) as KeyState);
    });
  }

  protected windDown(cancelWaiting: boolean, terminated: () => void): void {
    const { tickets } = this.#keys;
    for (const schedule of this.#schedules) schedule.cancel();
    this.#keys.close(cancelWaiting, () => {
      this.#closing ??= tickets.clock.run(() =>
        tickets.clock.retainWhile(tickets.close()).then(terminated, terminated),
      );
    });
  }

  #name(kind: string, name: string, settings: LaneSettings): LaneName {
    this.#keys.checkSupport(settings);
    return { name, prefix: lanePrefix(this.#keys.settings.namespace, name), id: `${kind} ${name}`, settings };
  }

  #lane(name: string, settings: LaneSettings): ClusterLane {
    return new LaneHandle(new Submitter(this.#keys, this.#name("lane", name, settings)));
  }

  #schedule(name: string, ticks: Ticks, task: ScheduledTask, options: ClusterScheduleOptions): ScheduledJob {
    const lane = this.#name(
      "schedule",
      name,
      readSequentialOptions(name, { order: "fifo" }, this.#keys.settings.reportFailure),
    );
    checkSchedule(task, options);
    this.#keys.tickets.clock.checkCaller();
    if (this.isShutdown) throw shutDown();
    const schedule = new Schedule(this.#keys, lane, ticks, task, { ...options });
    this.#schedules.add(schedule);
    void schedule.run().then(() => this.#schedules.delete(schedule));
    return schedule.activity.handle(() => schedule.cancel());
  }
}

/** A cluster on Postgres, whose lanes have `transaction`. */
export interface TransactionalCluster<Client> extends Cluster {
  /** As {@link Cluster.keyed}. */
  keyed(name: string, options?: KeyedOptions): TransactionalKeyedLane<Client>;
  /** As {@link Cluster.sequential}. */
  sequential(name: string, options?: ClusterLaneOptions): TransactionalLane<Client>;
  /** As {@link Cluster.bounded}. */
  bounded(name: string, concurrency: number, options?: BoundedOptions<Rates>): TransactionalLane<Client>;
}
