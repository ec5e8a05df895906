// What the cluster needs to build its own lanes, and users do not.

export { amountOf, type Charge, copyRate, excessOf, type RateLimit, readCost, readRates } from "./costs.js";
export { inspectLane } from "./inspect.js";
export { Lane, type LaneGroup, type LaneParts } from "./lane.js";
export { checkTask, readSettings, type Settings } from "./options.js";
export { changeRates, pauseLane, readPause } from "./pacing.js";
export { StartLog } from "./rate.js";
export type { Party } from "./task.js";
export { Task } from "./task.js";
export type { TurnSource, TurnTaker } from "./turns.js";
