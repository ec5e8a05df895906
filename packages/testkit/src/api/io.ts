import { type Nanos, readDelay } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { Operation } from "../loop/operation.js";
import type { Run } from "../run/run.js";

/** Options of {@link Simulation.io}. */
export interface IoOptions {
  /** The longest that it may take. Default: no time at all, so that only its order varies. */
  latency?: DurationInput | undefined;
}

export function readSpan(name: string, span: DurationInput | undefined): number {
  const nanos = readDelay(name, span ?? 0);
  if (typeof nanos === "number" && nanos !== Infinity) return nanos;
  throw new RangeError(`${name} must be finite and under 100 days, got ${span}.`);
}

export function startIo(run: Run, label: string, latency: Nanos, detail?: () => string, site?: Error): Promise<void> {
  run.checkNotOver("sim.io");
  return new Promise((resolve) => {
    const operation = new Operation("io", label, resolve as () => void);
    if (run.observer.wantsDetail) operation.detail = detail?.();
    operation.site = site;
    run.start(operation, latency);
  });
}
