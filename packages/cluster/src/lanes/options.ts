import type { Reporter } from "@ec/core";
import { checkFunction, checkOptions, checkSignal, readDelay, show, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { BoundedExecutionContext, type LaneOptions, type Rate } from "@ec/sequential";
import { type Ask, MOST_PLACES, STARTS } from "../store/contracts.js";

/** Options of a keyed or sequential lane. */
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

/** Options of a bounded lane. */
export interface BoundedOptions extends Omit<ClusterLaneOptions, "order"> {
  /** Limits how often tasks start, in the whole fleet. Default: no limit. */
  rate?: Rate | undefined;
}

/** Options of one task. */
export interface TaskOptions {
  /** Removes the task if it has not started. A started task runs on: give it the signal too. */
  signal?: AbortSignal | undefined;
  /** Names the task in reports. */
  label?: string | undefined;
}

export interface LaneSettings extends Pick<Ask, "places" | "charges"> {
  readonly isFifo: boolean;
  /** Whether a ticket may serve several tasks. */
  readonly takesTurns: boolean;
  /** For the lane that orders this process's tasks. */
  readonly local: LaneOptions & { readonly reporter: Reporter };
}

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

const FOREIGN_TASK_OPTIONS = {
  timeout: WAIT_LIMIT,
  ttl: FOREIGN_LANE_OPTIONS.ttl,
  priority: "a lane of @ec/sequential in front: a cluster serves in order of arrival",
};

export function readLaneOptions(options: ClusterLaneOptions, reporter: Reporter): LaneSettings {
  checkOptions(options, FOREIGN_LANE_OPTIONS);
  const { capacity, stallAfter, order = "turns", rate } = options as ClusterLaneOptions & BoundedOptions;
  if (order !== "turns" && order !== "fifo") throw wrongType("order", '"turns" or "fifo"', order);
  if (rate !== undefined) throw new TypeError("rate needs a bounded lane. Use cluster.bounded(name, 1, { rate }).");
  const local = checkLocal(1, { capacity, stallAfter, reporter });
  return { places: 1, charges: [], isFifo: order === "fifo", takesTurns: order === "turns", local };
}

export function readBoundedOptions(places: number, options: BoundedOptions, reporter: Reporter): LaneSettings {
  checkOptions(options, FOREIGN_LANE_OPTIONS);
  const { capacity, stallAfter, rate } = options;
  // The rate holds locally too, so that a process books few start times ahead, and a stall is followed by no burst.
  const local = checkLocal(places, { capacity, stallAfter, rate, reporter });
  return {
    places: Math.min(places, MOST_PLACES),
    charges: (rate ? [rate] : []).map(({ limit, per }) => ({
      window: STARTS,
      limit,
      perMillis: Math.ceil(Number(readDelay("rate.per", per)) / 1e3) / 1e3,
      amount: 1,
    })),
    isFifo: false,
    takesTurns: false,
    local: { ...local, rate: rate && { limit: rate.limit, per: rate.per } },
  };
}

/** A lane is made for each busy key, which is too late to learn of a bad option. */
function checkLocal(places: number, local: LaneSettings["local"]): LaneSettings["local"] {
  new BoundedExecutionContext(places, local);
  return local;
}

export function checkTask(task: unknown, options: TaskOptions | undefined): void {
  checkFunction("task", task);
  if (options === undefined) return;
  checkOptions(options, FOREIGN_TASK_OPTIONS);
  checkSignal(options.signal);
  if (options.label !== undefined) checkName("label", options.label);
}

export function checkName(name: string, value: unknown): void {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
}

export function readKey(key: unknown): string {
  if (typeof key === "string") return key;
  if (typeof key !== "number") throw wrongType("key", "a string or a number", key);
  if (Number.isFinite(key)) return String(key);
  throw new RangeError(`key must be a string or a finite number, got ${show(key)}.`);
}
