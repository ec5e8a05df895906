import { realNow } from "../virtual/real-timers.js";
import { currentScope } from "../virtual/scope.js";
import type { Patience } from "./patience.js";
import type { RealResource, RealWork } from "./work.js";

/** The real work of a run, or of one of its calls of `sim.real`. */
export class Ledger {
  readonly resources = new Set<RealResource>();
  /** The real timers that were set through a function from before the patches, and where. */
  readonly timers = new Map<{ hasRef(): boolean; _destroyed?: boolean }, string | undefined>();
  /** How many pieces of work have ended. */
  ended = 0;
  /** Whether its sockets are in memory, and so none of the real world's business. */
  isOffline = false;
  takeOverImmediate: ((handle: object) => void) | undefined = undefined;
  /** Whether it has HTTP/2, or TLS in memory: native code that takes turns of the real event loop between steps. */
  hasNativeStreams = false;

  constructor(readonly wake: () => void) {}

  /** Notes work that ends when the returned function is called, or once `isMoot` says that it never began. */
  begin(label: string, patience: Patience, isMoot?: () => boolean): () => void {
    const work: RealWork = { label, patience, since: realNow(), isBrief: true };
    const resource: RealResource = {
      poll: () => (resource.isGone ? undefined : work),
      get isGone() {
        return isMoot?.() === true;
      },
    };
    this.resources.add(resource);
    return () => {
      if (this.resources.delete(resource)) this.ended++;
      this.wake();
    };
  }

  underWay(now: number): RealWork[] {
    const all: RealWork[] = [];
    for (const resource of this.resources) {
      const work = resource.poll(now);
      if (work !== undefined) all.push(work);
      else if (resource.isGone) this.resources.delete(resource);
    }
    return all;
  }

  /** Where the timers were set that have yet to fire. Those that keep no process alive are mostly Node's own. */
  pendingTimers(): (string | undefined)[] {
    for (const timer of this.timers.keys()) if (timer._destroyed) this.timers.delete(timer);
    return [...this.timers].flatMap(([timer, site]) => (timer.hasRef() ? [site] : []));
  }
}

/** The ledger of the calling code, if it is in a run that watches real work. */
export function currentLedger(): Ledger | undefined {
  return currentScope()?.ledger as Ledger | undefined;
}
