import { isAbortingWith } from "../cancellation.js";
import { CancellationError } from "../errors.js";
import { type AsyncContext, captureContext, runInContext } from "../host/async-context.js";
import { currentHost, hosts } from "../host/current-host.js";
import type { Host } from "../host/host.js";
import { type Reporting, report } from "../host/job.js";
import { isolatesRequests } from "../host/platform.js";

/** A failure. It passes down a chain as one object, so that it is reported once however far it spreads. */
export interface Fault {
  readonly error: unknown;
  /** Where to report it. `undefined` once that is done, and for a cancellation. */
  reporter: Reporting | undefined;
}

export function faultOf(error: unknown, reporter: Reporting = hosts().global): Fault {
  const isCancellation = error instanceof CancellationError || (error as Error | undefined)?.name === "AbortError";
  return isCancellation || isAbortingWith(error) ? quietFault(error) : { error, reporter };
}

/** A failure that somebody asked for, and that is no news if nobody looks at it. */
export function quietFault(error: unknown): Fault {
  return { error, reporter: undefined };
}

export function reportFault(fault: Fault): void {
  const { reporter } = fault;
  fault.reporter = undefined;
  if (reporter !== undefined) report(reporter, fault.error);
}

/** Reports why a task that has no future was refused or dropped, unless that was asked for. */
export function reportLoss(to: Reporting, reason: unknown): void {
  reportFault(faultOf(reason, to));
}

interface Suspect {
  readonly holder: { readonly observed: boolean };
  readonly fault: Fault;
  readonly context: AsyncContext;
}

const suspectsOf = /* @__PURE__ */ new WeakMap<Host, Suspect[]>();

/** Reports `fault` when the event loop next turns, unless its holder has been observed by then. */
export function reportUnlessObserved(holder: Suspect["holder"], fault: Fault): void {
  if (fault.reporter === undefined) return;
  const host = currentHost();
  const suspects = suspectsOf.get(host) ?? [];
  const isFirst = suspects.push({ holder, fault, context: captureContext() }) === 1;
  // A request that ends takes its turn with it, so there each failure asks for one.
  if (!isFirst && !isolatesRequests()) return;
  suspectsOf.set(host, suspects);
  host.afterTurn(() => {
    for (const suspect of suspects.splice(0)) {
      if (!suspect.holder.observed) runInContext(suspect.context, reportFault, suspect.fault);
    }
  });
}
