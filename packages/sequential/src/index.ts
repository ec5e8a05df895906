export { BoundedExecutionContext, SequentialExecutionContext } from "./bounded.js";
export { KeyedSequential } from "./keyed.js";
export type { Admission, LaneOptions, LaneStats, Rate, RunOptions, ShareOptions, StreamOptions } from "./options.js";
