// What follows the verdict, so that libraries with state at module level work in the next run and in plain code.
import { rulesOf } from "../choices/rules.js";
import type { Conditions } from "../choices/token.js";
import type { RunControl } from "../contracts/control.js";
import type { Callers } from "../loop/callers.js";
import type { VirtualEventLoop } from "../loop/event-loop.js";
import { type HostTimer, looksLikeTick, type Operation } from "../loop/operation.js";
import { realNow } from "../platform/real-timers.js";
import type { RealWorld } from "../real-io/real-world.js";
import { COMPUTATION } from "../real-io/wait-policy.js";
import { isHeldSleep } from "./held-sleeps.js";

/** Work that needs more steps than this is taken to be endless, and is dropped. */
const MOST_STEPS = 1000;
/** A library's tick ends within this many rounds once it has nothing left to do. */
const TICK_ROUNDS = 3;

/** What a teardown needs of its run. */
export interface Leftovers {
  readonly loop: VirtualEventLoop;
  readonly real: RealWorld;
  readonly callers: Callers;
  readonly conditions: Conditions;
  readonly control: RunControl;
  readonly failure: object | undefined;
  /** Runs an operation, out of turn and with the clock standing still. */
  finishEarly(operation: Operation): void;
  /** Queues the global context's next batch, if it has one. */
  continueQueues(): void;
}

/** It yields whether to wait for the real world. Either way microtasks run before it goes on. */
export type Teardown = Generator<boolean, void, void>;

/** A short timer that serves a whole library: undici's clock, jsdom's frames. */
export function isLibraryTick(timer: HostTimer | undefined, callers: Callers): boolean {
  if (timer === undefined || !(timer.repeats ? timer.millis <= 17 : looksLikeTick(timer))) return false;
  return callers.originOf(timer.caller) === "library";
}

function isFrameInterval(timer: HostTimer | undefined): boolean {
  return timer?.repeats === true && timer.millis >= 16 && timer.hasRef();
}

export function* tearDown(run: Leftovers): Teardown {
  const { loop, real, callers, conditions } = run;
  const deadline = realNow() + real.realPatience;
  const lastDeadline = realNow() + real.realPatience * COMPUTATION.limit;
  // A failure cuts work off anywhere, as inside a transaction. A pass leaves only what the body chose not to wait for,
  // and that must not go on to change its result.
  const { finishesWorkAtTeardown, endsHeldSleepsAtTeardown } = rulesOf(conditions);
  const finishesIo = run.failure !== undefined && finishesWorkAtTeardown;
  let stepsLeft = MOST_STEPS;

  const isLibrarys = (timer: HostTimer): boolean => callers.originOf(timer.caller) === "library";

  /** I/O, sleeps that may hold a lock, and the turns of the event loop that code other than the test's is waiting for. */
  const endsByItself = (operation: Operation): boolean => {
    const { kind, role, timer } = operation;
    if (kind === "timer" && finishesIo && endsHeldSleepsAtTeardown && isHeldSleep(loop, operation)) return true;
    if (timer === undefined) return finishesIo && (kind === "io" || role === "batch");
    if (kind === "immediate" && finishesWorkAtTeardown) return callers.originOf(timer.caller) !== "test";
    return timer.millis <= 1 && !timer.repeats && isLibrarys(timer);
  };

  const isTick = ({ timer }: Operation): boolean => isLibraryTick(timer, callers);

  const mustWait = (): boolean =>
    realNow() < deadline ? real.hasBriefWork() : realNow() < lastDeadline && real.couldEscape();

  function* finishAll(operations: Operation[]): Teardown {
    for (const operation of operations) {
      if (operation.slot === -1 || stepsLeft <= 0) continue;
      stepsLeft -= operation.role === "batch" ? 100 : 1;
      run.finishEarly(loop.remove(operation));
      yield false;
    }
  }

  function* letWorkEnd(): Teardown {
    for (;;) {
      while (real.tracker.ended < mostEnded && mustWait()) yield true;
      run.continueQueues();
      const operations = stepsLeft > 0 ? loop.pending(endsByItself) : [];
      if (operations.length === 0) return;
      yield* finishAll(operations);
    }
  }

  const mostEnded = real.tracker.ended + MOST_STEPS;
  // What the run's plugins have just closed tells its listeners first.
  yield false;
  yield* letWorkEnd();
  // Endless work must not use up what libraries need to notice that their sockets are gone.
  stepsLeft = MOST_STEPS / 10;
  if (real.closeAll()) {
    yield false;
    yield* letWorkEnd();
  }
  for (let round = 0; round < TICK_ROUNDS; round++) {
    const ticks = loop.pending(isTick);
    if (ticks.length === 0) break;
    stepsLeft = ticks.length + MOST_STEPS / 10;
    yield* finishAll(ticks);
    yield* letWorkEnd();
  }
  // Some reconnect at once.
  if (real.closeAll()) yield false;
  if (real.couldEscape()) {
    run.control.warn(
      "A hash, a compression or an addon's call outlasted the run, so the code after it runs in the real world, with " +
        "real sockets. Stop that work before the body ends.",
    );
  }
  for (const operation of loop.pending(({ timer }) => timer !== undefined && !timer.hasRef() && isLibrarys(timer))) {
    if (operation.timer?.repeats || isTick(operation)) operation.timer?.outliveRun?.();
  }
  // jsdom starts its interval of frames only when no frame is pending, so without this one it would never draw again.
  for (const { timer } of loop.pending((operation) => isTick(operation) && isFrameInterval(operation.timer))) {
    timer?.unref?.();
    timer?.outliveRun?.();
    run.control.warn(
      "The run ended in a loop of animation frames, in a window of its own making. The loop goes on in real time, and " +
        "later runs do not control that window's frames. Cancel the frame or close the window before the body ends.",
    );
  }
}
