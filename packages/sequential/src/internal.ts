// What the cluster needs to build its own lanes, and users do not.

export { refusalOf } from "./capacity.js";
export { amountOf, type Charge, copyRate, type RateLimit, readCost, readRates } from "./costs.js";
export { idlenessOf } from "./deadlocks.js";
export { inspectLane } from "./inspect.js";
export { Joint } from "./joint.js";
export { Lane, type LaneGroup } from "./lane.js";
export type { Quota } from "./limits.js";
export { checkTask, readSettings, type Settings } from "./options.js";
export { changeRates, pauseLane, readPause } from "./pacing.js";
export { recordArrival } from "./records.js";
export { Task } from "./task.js";
export type { TurnSource } from "./turns.js";
