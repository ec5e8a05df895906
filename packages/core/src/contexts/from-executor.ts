import { checkMethod, checkOptionalFunction, isThenable } from "../arguments.js";
import type { ExecutionContext, Executor, Reporter } from "../contracts.js";
import { attachHandoff, handoffOf } from "../handoff.js";
import { defaultReporter } from "../host/current-host.js";
import { report } from "../host/job.js";
import { guard } from "./guard.js";

export function fromExecutor(executor: Executor, reporter: Reporter | undefined): ExecutionContext {
  if (typeof executor !== "function") checkMethod("executor", executor, "execute", "a function or have execute()");
  checkOptionalFunction("reporter", reporter);
  const context: ExecutionContext = {
    execute(task, onDropped) {
      const guarded = guard(task, context);
      let isWaiting = true;
      const run = (): unknown => {
        isWaiting = false;
        const hold = guarded();
        Object.assign(run, guarded);
        return hold;
      };
      const drop = (reason: unknown): void => {
        if (isWaiting) onDropped?.(reason);
        isWaiting = false;
      };
      const handoff = handoffOf(task) ?? handoffOf(onDropped);
      if (handoff) attachHandoff(handoff, run, drop);
      // A plain function gets no second argument: setTimeout would take it for the delay.
      const receipt = "execute" in executor ? executor.execute(Object.assign(run, guarded), drop) : executor(run);
      if (!isThenable(receipt)) return;
      // Limiters reject what they return when they throw a task away.
      receipt.then(undefined, (reason) => (isWaiting && onDropped ? drop(reason) : report(context, reason)));
    },
    reportFailure: reporter ?? defaultReporter,
  };
  return context;
}
