import type { Cancelable } from "@ec/core";
import type { Rules } from "../choices/rules.js";

/** All that a service sees of a run, and most of what a plugin needs. After the verdict, `io` and `after` start nothing. */
export interface RunControl {
  /** Those of the format of its token. */
  readonly rules: Rules;
  /** Whether the run has its verdict. */
  readonly isConcluded: boolean;
  readonly isPaused: boolean;
  /** Virtual milliseconds since 1970. */
  wallClock(): number;
  /**
   * Stops steps and time at once, and calls `work` outside the run, on real timers and real sockets. When it has
   * settled, `then` is called in the async context of the caller. A rejection fails the run. Pauses may overlap, and the
   * run goes on when none is left. `work` must end by itself: nothing else bounds the wait.
   */
  pauseWhile<T>(work: () => PromiseLike<T>, then?: (value: T) => void): void;
  /** Stops steps and time until the returned function is called. */
  pause(): () => void;
  /**
   * Calls `action`, in the caller's async context, as a step at a moment of the search's choosing. It is dropped if the
   * calling host crashes first. `label` must be the same in every run; `detail` replaces it in the timeline.
   */
  io(label: string, action: () => void, detail?: () => string): void;
  /** Calls `action` as a step after virtual milliseconds, whatever becomes of the calling host. */
  after(millis: number, label: string, action: () => void): Cancelable;
  /** A whole number below `options`, of the search's choosing. Failures shrink towards 0. */
  choose(label: string, options: number): number;
  /** Adds a line to the timeline. */
  note(text: string): void;
  /** Says that something which can vary is outside the search, and what to do. It spoils `exhausted`. */
  warn(text: string): void;
  fail(error: unknown): void;
}
