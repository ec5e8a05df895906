import type { Reporter } from "@ec/core";
import { checkOptions, show, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { Cost, Rate, Rates } from "@ec/sequential";
import { checkTask as checkLocalTask, copyRate, readRates, readSettings, type Settings } from "@ec/sequential/internal";
import { MOST_PLACES } from "../store/contracts.js";
import { Tariff } from "./charges.js";

/** Options of a sequential lane, which a keyed one has too. */
export interface ClusterLaneOptions {
  /** The most tasks that may wait in this process, for each key. Default: no limit. */
  capacity?: number | undefined;
  /** A task that holds its place for longer is reported, once. It is not stopped. Default: no limit. */
  stallAfter?: DurationInput | undefined;
  /**
   * With `"turns"`, the default, a process that gets a key runs the tasks that it has gathered, up to 100 or for 50 ms.
   * With `"fifo"`, each task queues in the store by itself.
   */
  order?: "turns" | "fifo" | undefined;
}

/** Options of a bounded lane. With a list of rates, the type is `BoundedOptions<Rate[]>`. */
export interface BoundedOptions<R extends Rates = Rate> extends Omit<ClusterLaneOptions, "order"> {
  /** One rate or several, for the whole fleet. A task starts when all have room. Default: no limit. */
  rate?: R | undefined;
}

/** Options of a keyed lane.  */
export interface KeyedOptions extends ClusterLaneOptions {
  /** How many tasks of one key may run at once, in the whole fleet. Default: 1. */
  concurrency?: number | undefined;
  /** One rate or several, for each key in the whole fleet. Default: no limit. */
  rate?: Rates | undefined;
}

/** Options of one task. */
export interface TaskOptions {
  /** Removes the task if it has not started. A started task runs on: give it the signal too. */
  signal?: AbortSignal | undefined;
  /** Names the task in reports. */
  label?: string | undefined;
  /** Of this process's tasks that wait, a higher number starts first. Processes are served in order. Default: 0. */
  priority?: number | undefined;
  /** What the task counts for against each rate that has a `unit`. */
  cost?: Cost | undefined;
}

export interface LaneSettings {
  readonly places: number;
  /** As it was given. */
  readonly rate: Rates | undefined;
  readonly tariff: Tariff;
  readonly isFifo: boolean;
  /** Whether a ticket may serve several tasks. */
  readonly takesTurns: boolean;
  /** For the lane that orders this process's tasks. */
  readonly local: Settings;
}

/** Postgres locks each key of a step, in a table that the whole server shares. */
const MOST_KEYS = 1000;

const WAIT_LIMIT = "signal: AbortSignal.timeout(limit), in the options of run, to limit the wait";

const FOREIGN_LANE_OPTIONS = {
  concurrency: "cluster.bounded(name, concurrency)",
  maxConcurrent: "cluster.bounded(name, concurrency)",
  minTime: "cluster.bounded(name, concurrency, { rate })",
  lease: "the options of Cluster.connect",
  ttl: "lease, in the options of Cluster.connect",
  acquireTimeout: WAIT_LIMIT,
  timeout: WAIT_LIMIT,
};

const FOREIGN_KEYED_OPTIONS = {
  maxConcurrent: "concurrency",
  minTime: "rate: { limit: 1, per }",
  lease: FOREIGN_LANE_OPTIONS.lease,
  ttl: FOREIGN_LANE_OPTIONS.ttl,
  acquireTimeout: WAIT_LIMIT,
  timeout: WAIT_LIMIT,
};

const FOREIGN_TASK_OPTIONS = {
  timeout: WAIT_LIMIT,
  ttl: FOREIGN_LANE_OPTIONS.ttl,
  weight: "cost: { [unit]: amount }, on a lane with rate: { limit, per, unit }",
};

export function readSequentialOptions(name: string, options: ClusterLaneOptions, reporter: Reporter): LaneSettings {
  checkOptions(options, FOREIGN_LANE_OPTIONS);
  if ((options as BoundedOptions).rate !== undefined) throw needsBounded();
  return settingsOf(name, 1, options, readOrder(options), reporter);
}

export function readKeyedOptions(name: string, options: KeyedOptions, reporter: Reporter): LaneSettings {
  checkOptions(options, FOREIGN_KEYED_OPTIONS);
  const { concurrency = 1, rate } = options;
  const order = readOrder(options);
  const hasRate = Array.isArray(rate) ? rate.length > 0 : rate !== undefined;
  if (hasRate && options.order === "fifo") {
    throw new TypeError(
      'order "fifo" cannot go with a rate, under which processes share the starts evenly. Leave it out.',
    );
  }
  const isSerial = concurrency === 1 && !hasRate;
  return settingsOf(name, concurrency, options, isSerial || order === "fifo" ? order : undefined, reporter);
}

export function readBoundedOptions(
  name: string,
  places: number,
  options: BoundedOptions<Rates>,
  reporter: Reporter,
): LaneSettings {
  checkOptions(options, FOREIGN_LANE_OPTIONS);
  return settingsOf(name, places, options, undefined, reporter);
}

export function withRate(settings: LaneSettings, rate: Rates | undefined): LaneSettings {
  if (settings.isFifo || settings.takesTurns) throw needsBounded();
  const rates = readRates(rate);
  return { ...settings, rate: copyRate(rate), tariff: new Tariff(rates), local: { ...settings.local, rates } };
}

function needsBounded(): TypeError {
  return new TypeError("rate needs a bounded lane. Use cluster.bounded(name, 1, { rate }).");
}

function readOrder({ order = "turns" }: ClusterLaneOptions): "turns" | "fifo" {
  if (order !== "turns" && order !== "fifo") throw wrongType("order", '"turns" or "fifo"', order);
  return order;
}

function settingsOf(
  name: string,
  places: number,
  { capacity, stallAfter, rate }: BoundedOptions<Rates>,
  order: ClusterLaneOptions["order"],
  reporter: Reporter,
): LaneSettings {
  checkName("name", name);
  const local = readSettings(places, { name, capacity, stallAfter, rate, reporter });
  return {
    places: Math.min(places, MOST_PLACES),
    rate: copyRate(rate),
    tariff: new Tariff(local.rates),
    isFifo: order === "fifo",
    takesTurns: order === "turns",
    local,
  };
}

export function checkTask(task: unknown, options: TaskOptions | undefined): void {
  if (options !== undefined) checkOptions(options, FOREIGN_TASK_OPTIONS);
  // Only what it knows, since other libraries' options have other advice here.
  checkLocalTask(task, options && { signal: options.signal, label: options.label, priority: options.priority });
}

function checkName(name: string, value: unknown): void {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
}

export function readKey(key: unknown): string {
  if (typeof key === "string") return key;
  if (typeof key !== "number") throw wrongType("key", "a string or a number", key);
  if (Number.isFinite(key)) return String(key);
  throw new RangeError(`key must be a string or a finite number, got ${show(key)}.`);
}

export function readKeys(keys: Iterable<unknown>): string[] {
  if (typeof keys !== "object" || typeof keys?.[Symbol.iterator] !== "function") {
    throw wrongType("keys", "an array or another iterable of keys", keys);
  }
  const distinct = [...new Set(Array.from(keys, readKey))];
  if (distinct.length <= MOST_KEYS) return distinct;
  throw new RangeError(`keys must be at most ${MOST_KEYS}, got ${distinct.length}. Use a coarser key for such a task.`);
}
