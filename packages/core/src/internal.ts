// What the other @ec packages need of core, and users do not. docs/architecture.md describes it.

// Arguments and errors.
export {
  checkCount,
  checkFunction,
  checkMethod,
  checkOptions,
  checkSignal,
  isThenable,
  show,
  wrongType,
} from "./arguments.js";
// Blocking.
export { replaceBlockContext } from "./blocking/block-context.js";
export { mailboxes } from "./blocking/wait.js";
export { brandError } from "./brand.js";
// Futures and contexts.
export { onAbort } from "./cancellation.js";
export { Service } from "./contexts/executor-service.js";
export { guard } from "./contexts/guard.js";
export { isEcho } from "./echo.js";
export { attempt, Completer, holdFor, observe, runOn, watch } from "./future/completer.js";
export { type Dependency, hangsOn } from "./future/dependency.js";
export { reportLoss } from "./future/fault.js";
export { Running } from "./future/running.js";
export { attachHandoff, type Handoff, handoffOf, type Principal, Withdrawable } from "./handoff.js";
// The host.
export { bindContext, captureContext, runInContext } from "./host/async-context.js";
export { currentHost, hosts, resumeContext } from "./host/current-host.js";
export { type DiagnosticsChannel, diagnosticsChannel, isTracingTasks, TaskTrace } from "./host/diagnostics.js";
export type { Host, Unfinished } from "./host/host.js";
export { type Job, type JobQueue, report, runJob, TaskJob } from "./host/job.js";
export { builtin, doorbell, nextRealTurn, ORIGINAL, platformName, unpatched } from "./host/platform.js";
export { Queues } from "./host/queues.js";
export { shared } from "./host/shared.js";
export { Timer, type Timers } from "./host/timer.js";
// Streams.
export { iterateStream } from "./io-streams.js";
// Time and order.
export { Line } from "./line.js";
export { DeadlineQueue } from "./time/deadline-queue.js";
export {
  addNanos,
  durationOf,
  formatNanos,
  LONGEST_TIMEOUT,
  maxNanos,
  minNanos,
  NANOS_PER_MILLI,
  type Nanos,
  nanosBetween,
  readDelay,
} from "./time/nanos.js";
