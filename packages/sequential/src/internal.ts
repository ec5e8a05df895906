// What the cluster needs to build its own lanes, and users do not.
export { Lane, type LaneGroup, type LaneParts } from "./lane.js";
export { checkTask, readSettings, type Settings } from "./options.js";
export { Task } from "./task.js";
export type { TurnSource, TurnTaker } from "./turns.js";
