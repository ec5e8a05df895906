import type { ExecutionContext } from "../contracts.js";
import { type AsyncContext, runInContext } from "./async-context.js";
import type { Host } from "./host.js";
import { RealHost } from "./real-host.js";
import { shared } from "./shared.js";
import { upgradeFirstHost } from "./upgrade.js";

/** Raised when the real host gets better within the same shape. The best one that is loaded serves all copies. */
const REVISION = 2;

export interface Hosts {
  /** The first release has none. */
  revision?: number;
  readonly real: RealHost;
  /** The global context: it hands each task to the host of the code that submits it. */
  readonly global: ExecutionContext;
  /** Set by the testkit, to name the virtual host of the calling code. */
  redirect: (() => Host | undefined) | undefined;
  /** Set by the testkit while a test context runs a task, to put the task back under that context. */
  reenter: (<R>(body: () => R) => R) | undefined;
}

let cached: Hosts | undefined;

/** The real host, the global context and the testkit's hooks, which all copies in the process share. */
export function hosts(): Hosts {
  cached ??= joinHosts();
  return cached;
}

function joinHosts(): Hosts {
  const found = shared("hosts", 1, createHosts);
  if (found.revision === undefined) {
    upgradeFirstHost(found.real);
    found.revision = REVISION;
  }
  return found;
}

function createHosts(): Hosts {
  const global: ExecutionContext = {
    execute: (task) => currentHost().queue.execute(task),
    reportFailure: defaultReporter,
  };
  return {
    revision: REVISION,
    real: new RealHost((cause) => global.reportFailure(cause)),
    global,
    redirect: undefined,
    reenter: undefined,
  };
}

/** The host of the calling code. */
export function currentHost(): Host {
  const { redirect, real } = hosts();
  return redirect?.() ?? real;
}

/** For a task that a context has just started: it gets the stores of its submitter, but stays with that context's host. */
export function resumeContext<A, R>(context: AsyncContext, fn: (argument: A) => R, argument: A): R {
  const { reenter } = hosts();
  return reenter
    ? runInContext(context, () => reenter(() => fn(argument)), undefined)
    : runInContext(context, fn, argument);
}

export function defaultReporter(cause: unknown): void {
  currentHost().report(cause);
}
