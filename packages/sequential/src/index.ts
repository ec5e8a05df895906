export { BoundedExecutionContext, SequentialExecutionContext } from "./bounded.js";
export { KeyedSequential } from "./keyed.js";
export type { Admission, LaneOptions, RunOptions } from "./options.js";
export type { LaneStats } from "./places.js";
