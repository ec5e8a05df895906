import { realNow } from "../platform/real-timers.js";
import { currentScope, type Scope } from "../platform/scope.js";
import type { WaitPolicy } from "./wait-policy.js";
import type { RealResource, RealWork } from "./work.js";

/** The real work of a run, or of one of its calls of `sim.real`. */
export class WorkTracker {
  readonly resources = new Set<RealResource>();
  /** The real timers that were set through a function from before the patches, and where. */
  readonly timers = new Map<{ hasRef(): boolean; _destroyed?: boolean }, string | undefined>();
  /** The sources of chance that it used and that no seed reaches. */
  readonly unseeded = new Set<string>();
  /** The real time at which it last sent a message to a thread, which may then owe it an answer. */
  lastMessageAt = 0;
  /** How many pieces of work have ended. */
  ended = 0;
  /** Set once its sockets are in memory. It makes a step of an immediate that was set through a saved function. */
  takeOverImmediate: ((handle: object) => void) | undefined = undefined;
  /** Whether it has HTTP/2, or TLS in memory: native code that takes turns of the real event loop between steps. */
  hasNativeStreams = false;
  private collected: RealWork[] | undefined = undefined;

  constructor(readonly wake: () => void) {}

  /** Whether its sockets are in memory, and so none of the real world's business. */
  get isOffline(): boolean {
    return this.takeOverImmediate !== undefined;
  }

  goOffline(takeOverImmediate: (handle: object) => void): void {
    this.takeOverImmediate = takeOverImmediate;
  }

  /** Calls `start`, and gives its result with the work that it began. */
  collect<T>(start: () => T): [T, RealWork[]] {
    const [outer, works]: [RealWork[] | undefined, RealWork[]] = [this.collected, []];
    this.collected = works;
    try {
      return [start(), works];
    } finally {
      this.collected = outer;
    }
  }

  /** Notes work that ends when the returned function is called, or once `isMoot` says that it never began. */
  begin(label: string, policy: WaitPolicy, isMoot?: () => boolean): () => void {
    const work: RealWork = { label, policy, since: realNow(), isBrief: true };
    const resource: RealResource = {
      poll: () => (resource.isGone ? undefined : work),
      get isGone() {
        return isMoot?.() === true;
      },
    };
    this.resources.add(resource);
    this.collected?.push(work);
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

/** For a run whose rules say that it waits for real work. */
export function trackerOf(run: Scope): WorkTracker {
  return run.ledger as WorkTracker;
}

/** The tracker of the calling code, if it is in a run that watches real work. */
export function currentTracker(): WorkTracker | undefined {
  return currentScope()?.ledger as WorkTracker | undefined;
}
