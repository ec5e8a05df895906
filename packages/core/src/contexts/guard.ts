import { checkFunction, isThenable } from "../arguments.js";
import type { Runnable } from "../contracts.js";
import { errorOf, isSettled, watch } from "../future/cell.js";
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
      if (isHold(result)) return result;
      if (!isThenable(result)) return undefined;
      const running = new FutureNode();
      running.observed = true;
      watch(running, (ended) => ended.state === FAILED && report(reporter, errorOf(ended)));
      follow(running, result);
      return isSettled(running) ? undefined : holdUntil(running);
    } catch (error) {
      report(reporter, error);
      return undefined;
    }
  };
  return Object.assign(() => resumeContext(context, run, undefined), { step: (task as StepTask).step });
}
