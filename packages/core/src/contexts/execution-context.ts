import { checkFunction, checkMethod } from "../arguments.js";
import { type Cancelable, cancelable } from "../cancellation.js";
import type { ExecutionContext as Contract, Executor, Reporter } from "../contracts.js";
import { RejectedExecutionError } from "../errors.js";
import { Future } from "../future/future.js";
import { defaultReporter, hosts } from "../host/current-host.js";
import { trampoline } from "../host/trampoline.js";
import { batching } from "./batching.js";
import type { ExecutorService } from "./executor-service.js";
import { fromExecutor } from "./from-executor.js";

/** Decides where, when and in what order tasks run. Any object with these two methods is one. */
export interface ExecutionContext extends Contract {}

/**
 * The built-in contexts, and the ways to make one.
 *
 * @example
 * ```ts
 * import { ExecutionContext, Future } from "@ec/core";
 *
 * const afterIo = ExecutionContext.fromExecutor(setImmediate);
 * await Future.of(() => "later", afterIo); // => "later"
 * ```
 */
export const ExecutionContext = {
  /** The default: asynchronous, first in, first out. The event loop gets a turn after each 1,024 tasks. */
  get global(): ExecutionContext {
    return hosts().global;
  },

  /** Runs a task on the caller's stack. A task submitted by a task runs after it, so the stack stays flat. */
  get parasitic(): ExecutionContext {
    return trampoline().context;
  },

  /** Prints the failure and sets `process.exitCode` to 1 if it is unset. It never ends the process. */
  defaultReporter(cause: unknown): void {
    defaultReporter(cause);
  },

  /** Sends the default reporter's failures to `reporter` instead, until cancelled. */
  setDefaultReporter(reporter: Reporter): Cancelable {
    checkFunction("reporter", reporter);
    const { reporters } = hosts().real;
    const entry = { report: reporter };
    reporters.push(entry);
    return cancelable(() => reporters.splice(reporters.indexOf(entry), 1));
  },

  /** A context that runs its tasks through `executor`. A limiter stays occupied until an async task has ended. */
  fromExecutor(executor: Executor, reporter?: Reporter): ExecutionContext {
    return fromExecutor(executor, reporter);
  },

  /** Like `fromExecutor`, and the result can be shut down too. */
  fromExecutorService(
    service: ExecutorService & Pick<ExecutionContext, "execute">,
    reporter?: Reporter,
  ): ExecutionContext & ExecutorService {
    checkMethod("service", service, "shutdown", "an ExecutorService");
    const { execute, reportFailure } = fromExecutor(service, reporter);
    const awaitTermination = (): Future<void> => Future.from(service.awaitTermination());
    return {
      execute(task, onDropped) {
        if (service.isShutdown) throw new RejectedExecutionError("the service is shut down and takes no more tasks.");
        execute(task, onDropped);
      },
      reportFailure,
      shutdown: () => service.shutdown(),
      shutdownNow: () => service.shutdownNow(),
      get isShutdown() {
        return service.isShutdown;
      },
      get isTerminated() {
        return service.isTerminated;
      },
      awaitTermination,
      [Symbol.asyncDispose]() {
        service.shutdown();
        return awaitTermination().toPromise();
      },
    };
  },

  /** A context on which {@link batchable} tasks that submit one another share one hop through `underlying`. */
  batching(underlying: ExecutionContext): ExecutionContext {
    return batching(underlying);
  },
};
