import { checkFunction, isThenable } from "../arguments.js";
import type { Runnable } from "../contracts.js";
import { errorOf, isSettled, watch } from "../future/cell.js";
import { nodeIn } from "../future/create.js";
import { quietFault } from "../future/fault.js";
import { follow } from "../future/follow.js";
import { holdUntil, type StepTask } from "../future/hold.js";
import { FutureNode } from "../future/node.js";
import { FAILED } from "../future/states.js";
import { captureContext } from "../host/async-context.js";
import { resumeContext } from "../host/current-host.js";
import { isHold, type Reporting, report } from "../host/job.js";

/**
 * `task`, made fit for an executor that knows nothing of our rules. It sees the stores of the caller, its failures go
 * to `reporter`, and while it is still running it returns a thenable that never rejects.
 */
export function guard(task: Runnable, reporter: Reporting): Runnable {
  checkFunction("task", task);
  const context = captureContext();
  const run = (): unknown => {
    try {
      const result = task();
      guarded.step = (task as StepTask).step;
      if (isHold(result)) return result;
      if (!isThenable(result)) return undefined;
      const running = new FutureNode();
      running.observed = true;
      guarded.step ??= running;
      watch(running, (ended) => ended.state === FAILED && report(reporter, errorOf(ended)));
      follow(running, result);
      return isSettled(running) ? undefined : holdUntil(running);
    } catch (error) {
      guarded.step = nodeIn(FAILED, quietFault(error));
      report(reporter, error);
      return undefined;
    }
  };
  // It never fails, so a lane learns from `step` how it went.
  const guarded = (() => resumeContext(context, run, undefined)) as StepTask;
  guarded.step = (task as StepTask).step;
  return guarded;
}
