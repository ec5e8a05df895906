export { TestContext, type TestContextOptions, type TestState } from "./by-hand/test-context.js";
export { TestScheduler, type TestSchedulerOptions } from "./by-hand/test-scheduler.js";
export type { Seed } from "./choices/random.js";
export { type ExploreOptions, type ExploreResult, explore } from "./explore.js";
export { ExploreError, type TraceEntry } from "./report/explore-error.js";
export type { Body, SimulateOptions } from "./scenario.js";
export { simulate } from "./simulate.js";
export type { IoOptions, Simulation, WrapOptions, Wrapped } from "./simulation.js";
