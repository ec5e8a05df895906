import { flatMapLoop, mapChain } from "./futures.js";
import { guardedCalls } from "./guarded-calls.js";
import { laneBursts, laneBurstsNative, laneOneByOne } from "./lanes.js";
import { priorities } from "./priorities.js";
import { schedules } from "./races.js";
import { blockingCall, cpuTasks, tinyTasks } from "./threads.js";
import { arithmetic, parse, timers, virtualSleep } from "./time.js";

/**
 * A contestant sets itself up and returns `work(size)`, whose result must be `expected(size)`, by default `size`.
 * `floors` are the least ratios, a peer's time over ours, that must hold on Node 24 with a store active.
 */
export const workloads = {
  ...{ mapChain, flatMapLoop, laneBursts, laneBurstsNative, laneOneByOne, priorities, guardedCalls },
  ...{ timers, parse, arithmetic, virtualSleep },
  ...{ tinyTasks, cpuTasks, blockingCall, schedules },
};
