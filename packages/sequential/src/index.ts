export { BoundedExecutionContext, SequentialExecutionContext } from "./bounded.js";
export { KeyedSequential } from "./keyed.js";
export type { Admission, LaneOptions, LaneStats, RunOptions } from "./options.js";
