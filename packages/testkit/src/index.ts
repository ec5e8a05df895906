export { type ExploreOptions, type ExploreResult, explore } from "./api/explore.js";
export type { IoOptions } from "./api/io.js";
export type { FaultOptions, FileOptions, NetworkOptions, StageOptions } from "./api/options.js";
export type { Body, SimulateOptions } from "./api/scenario.js";
export { simulate } from "./api/simulate.js";
export type { Simulation } from "./api/simulation.js";
export type { DeeplyWrapped, WrapOptions, Wrapped } from "./api/wrap.js";
export type { Seed } from "./choices/random.js";
export type {
  HostMain,
  HostOptions,
  ProcessExit,
  SimulatedHost,
  SimulatedProcess,
  SpawnOptions,
} from "./contracts/hosting.js";
export type { Service } from "./contracts/service.js";
export { ExploreError, type TraceEntry } from "./report/explore-error.js";
export { TestContext, type TestContextOptions, type TestState } from "./test-context/test-context.js";
export { TestScheduler, type TestSchedulerOptions } from "./test-context/test-scheduler.js";
