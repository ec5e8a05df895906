export { BoundedExecutionContext, SequentialExecutionContext } from "./bounded.js";
export type { Cost, Rate, Rates } from "./costs.js";
export type { TaskSnapshot } from "./inspect.js";
export { KeyedBounded, KeyedSequential } from "./keyed.js";
export type { Admission, LaneOptions, LaneStats, RunOptions, ShareOptions, StreamOptions } from "./options.js";
