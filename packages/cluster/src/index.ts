export type { ClusterMessage } from "./client/membership.js";
export { Cluster, type KeyState, type TransactionalCluster } from "./cluster.js";
export { HoldLostError, OutcomeUnknownError, StoreUnavailableError } from "./errors.js";
export type { Hold } from "./hold.js";
export type {
  Attempt,
  ClusterLane,
  KeyedClusterLane,
  LaneKey,
  TransactionalKeyedLane,
  TransactionalLane,
} from "./lanes/contracts.js";
export type { BoundedOptions, ClusterLaneOptions, KeyedOptions, TaskOptions } from "./lanes/options.js";
export { memoryStore } from "./memory/store.js";
export type { ClusterOptions } from "./options.js";
export type { ClusterScheduleOptions } from "./schedules/schedule.js";
export type { Store, TransactionalStore } from "./store/contracts.js";
