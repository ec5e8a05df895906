import { NANOS_PER_MILLI, nanosBetween, nextRealTurn, platformName } from "@ec/core/internal";
import type { Rules } from "../choices/rules.js";
import type { RunControl } from "../contracts/control.js";
import type { VirtualEventLoop } from "../loop/event-loop.js";
import { type Observer, Operation } from "../loop/operation.js";
import { hasAsyncScopes } from "../platform/scope.js";
import { captureStack } from "../platform/stacks.js";
import { RealCall } from "../real-io/calls.js";
import type { RealWorld } from "../real-io/real-world.js";
import type { Progress } from "./driver.js";

/** TLS finishes a write in one turn, and HTTP/2 sends what that frees in the next. */
const TURNS_FOR_NATIVE_STREAMS = 3;

interface Inside {
  readonly loop: VirtualEventLoop;
  readonly real: RealWorld;
  readonly control: RunControl;
  readonly observer: Observer;
  readonly rules: Rules;
  readonly performed: number;
  /** Whether a step could be taken at this moment. */
  hasReady(): boolean;
  start(operation: Operation): Operation;
  wake(): void;
}

/** A run's dealings with the real world: `sim.real`, and the points at which it gives way. */
export class Outside {
  private readonly lateCalls: RealCall[] = [];
  private nativeSettledAt = -1;
  /** Bun tells of unhandled rejections only after a whole batch of immediates. */
  private mayHaveLateRejections = platformName() === "bun";

  constructor(private readonly run: Inside) {}

  /** Runs `fn` in the real world. Its result comes once nothing else can run at this instant. */
  call<T>(fn: () => T | PromiseLike<T>): Promise<T> {
    const { run } = this;
    const site = run.observer.wantsDetail ? captureStack(100) : undefined;
    return new Promise((resolve) => {
      const deliver = (result: Promise<unknown>): void => {
        run.start(Object.assign(new Operation("immediate", "sim.real", () => resolve(result as Promise<T>)), { site }));
      };
      const call = new RealCall(fn, deliver, () => {
        if (run.loop.isConcluded) return;
        run.real.settled(call);
        if (!run.rules.waitsForRealWork) run.real.deliver();
        run.wake();
      });
      run.real.calls.add(call);
      // Without async scopes, all code is inside the run until it pauses.
      if (run.rules.waitsForRealWork && hasAsyncScopes()) call.start();
      else this.lateCalls.push(call);
      run.wake();
    });
  }

  /** Called when the run has paused, with nothing left to do at this instant. */
  paused(): void {
    for (const call of this.lateCalls.splice(0)) if (!this.run.loop.isConcluded) call.start();
  }

  /** Says how to wait before the next step, or `undefined` to take it. */
  beforeStep(): Progress | undefined {
    const { run } = this;
    if (this.isWatching && run.real.holdsSteps(() => run.hasReady())) return "waiting";
    if (!run.real.tracker.hasNativeStreams || this.nativeSettledAt === run.performed) return undefined;
    this.nativeSettledAt = run.performed;
    return this.takeTurns(TURNS_FOR_NATIVE_STREAMS);
  }

  /** The same before the clock moves. `isLed` says that another run has timers too, so the wait must have an end. */
  beforeTime(isLed = false): Progress | undefined {
    const { loop, real } = this.run;
    if (!this.isWatching) return real.calls.size > 0 ? "dormant" : undefined;
    if (real.deliver()) return "stepped";
    const next = loop.nextEvent();
    const gap =
      next === undefined
        ? isLed
          ? Number.MAX_VALUE
          : Infinity
        : Number(nanosBetween(loop.now, next.deadline)) / NANOS_PER_MILLI;
    if (this.lateCalls.length === 0 && !real.holdsClock(next, gap)) return undefined;
    return real.isHopeful ? "waiting" : "dormant";
  }

  /** The same before the verdict. */
  beforeVerdict(): Progress | undefined {
    if (!this.mayHaveLateRejections) return undefined;
    this.mayHaveLateRejections = false;
    return this.takeTurns(1);
  }

  private get isWatching(): boolean {
    return this.run.rules.waitsForRealWork && this.run.real.isInvolved;
  }

  private takeTurns(count: number): Progress {
    this.run.control.pauseWhile(async () => {
      for (let left = count; left > 0; left--) await realTurn();
    });
    return "held";
  }
}

export function realTurn(): Promise<void> {
  return new Promise((resolve) => nextRealTurn(resolve));
}
