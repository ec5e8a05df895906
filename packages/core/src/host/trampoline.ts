import type { ExecutionContext } from "../contracts.js";
import { defaultReporter } from "./current-host.js";
import { JobList, TaskJob } from "./job.js";
import { shared } from "./shared.js";

interface Trampoline {
  readonly context: ExecutionContext;
  /** Tasks submitted from inside another. `Await` runs them too, or it would wait for its own caller. */
  readonly jobs: JobList;
}

let cached: Trampoline | undefined;

export function trampoline(): Trampoline {
  cached ??= shared("parasitic", 1, createTrampoline);
  return cached;
}

function createTrampoline(): Trampoline {
  const jobs = new JobList();
  let isRunning = false;
  const context: ExecutionContext = {
    execute(task) {
      jobs.push(new TaskJob(task, context));
      if (isRunning) return;
      isRunning = true;
      try {
        while (jobs.runNext());
      } finally {
        isRunning = false;
      }
    },
    reportFailure: defaultReporter,
  };
  return { context, jobs };
}
