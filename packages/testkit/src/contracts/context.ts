// The interfaces between a run and everything that plugs into it. Nothing outside `api/` and `run/` sees more of a run
// than these say.
import type { Nanos } from "@ec/core/internal";
import type { Random } from "../choices/random.js";
import type { Conditions } from "../choices/token.js";
import type { Callers } from "../loop/callers.js";
import type { VirtualEventLoop } from "../loop/event-loop.js";
import type { Observer, Operation } from "../loop/operation.js";
import type { TimerOwner } from "../loop/timer-handles.js";
import { type Patcher, standIn } from "../platform/patcher.js";
import { currentScope, type Scope } from "../platform/scope.js";
import type { RunControl } from "./control.js";

/**
 * A run, as patches and plugins see it. Where two releases of the testkit are loaded, the patches of one call the runs
 * of the other, so a member that a patch reads never changes its name.
 */
export interface RunContext extends Scope, TimerOwner {
  readonly conditions: Conditions;
  readonly control: RunControl;
  readonly loop: Pick<VirtualEventLoop, "now" | "pending" | "hasReady">;
  readonly callers: Callers;
  readonly observer: Pick<Observer, "wantsDetail" | "written" | "woke">;
  /** Set if `crypto` is to be seeded. */
  readonly cryptoDice: Random | undefined;
  /** How many steps it has taken. */
  readonly performed: number;
  /** @param wait - For a timer, its delay. For I/O, the longest that it may take. */
  start(operation: Operation, wait?: Nanos): Operation;
  /** Whether it serves every host, though one of them happened to start it. */
  isShared(operation: Operation): boolean;
  /** A whole number below `options`, of the search's choosing. */
  choose(kind: "value" | "fault", label: string, options: number): number;
  /** Adds a line to the timeline. A key line is never folded away. */
  note(text: string, isKey?: boolean): void;
  fail(error: unknown): void;
  /** Something has happened that may let the run go on. */
  wake(): void;
  wallClock(): number;
  random(): number;
  /** Throws, naming `use`, if the run has ended. */
  checkNotOver(use: string): void;
}

/** What has varied out of a run's sight so far, as plain data. */
export interface RunDoubts {
  /** The real work whose timing decided an order. */
  readonly deciders: string[];
  /** The real work that was still under way when the clock moved on. */
  readonly overtaken: string[];
  /** Those of them for which patience ran out. */
  readonly abandoned: string[];
  readonly warnings: string[];
  readonly unseeded: string[];
  readonly hasUsedRandom: boolean;
}

/** The run inside a spawned process. It never picks its next step, since the test's run does that. */
export interface LedRun extends RunContext {
  readonly loop: RunContext["loop"] & Pick<VirtualEventLoop, "advanceTo" | "takeReady">;
  /** Takes `operation` as the next step. */
  perform(operation: Operation): void;
  reseed(seed: string): void;
  doubts(): RunDoubts;
  /** Forgets the real work whose timing has decided an order so far. */
  forgetDeciders(): void;
}

/** Tells a {@link LedRun} what to do. */
export interface Leader {
  /** Whether the test's run had another step ready when it gave the present order. */
  readonly hasOtherSteps: boolean;
  /** Called now and then while the run waits for real work. */
  waiting(): void;
  /**
   * Called when nothing real is under way. It takes the next step, or returns false to let the real event loop turn,
   * which ends the process if nothing keeps that alive.
   */
  lead(): boolean;
}

/** The run of the calling code. */
export function currentRun(): RunContext | undefined {
  const run = currentScope()?.simulation as RunContext | undefined;
  return run?.isOver ? undefined : run;
}

/** Inside a run the function is `virtual`; everywhere else it is what it was. */
export function divert<A extends unknown[]>(
  patcher: Patcher,
  target: object | undefined,
  key: string,
  virtual: (run: RunContext, ...args: A) => unknown,
): void {
  patcher.replace<(...args: never[]) => unknown>(target, key, (original) =>
    standIn(original, function (this: unknown, ...args: A) {
      const run = currentRun();
      return run ? virtual(run, ...args) : Reflect.apply(original, this, args);
    }),
  );
}

/** Inside a run the real function is called with other arguments. */
export function fillIn(
  patcher: Patcher,
  target: object | undefined,
  key: string,
  fill: (run: RunContext, args: unknown[]) => unknown[],
): void {
  patcher.around(target, key, (call, _, args) => {
    const run = currentRun();
    return call(run && fill(run, args));
  });
}
