// The one interface between a run and the parts that are loaded only when an option asks for them.
import type { Cancelable } from "@ec/core";

/** A run, as its network, files and services see it. After the verdict, `io` and `after` start nothing. */
export interface Stage {
  /** Whether the run has its verdict. */
  readonly isConcluded: boolean;
  /** Virtual milliseconds since 1970. */
  wallClock(): number;
  /**
   * Stops steps and time at once, and calls `work` outside the run, on real timers and real sockets. When it has
   * settled, `then` is called in the async context of the caller. A rejection fails the run. Holds may overlap, and the
   * run goes on when none is left. `work` must end by itself: nothing else bounds the wait.
   */
  hold<T>(work: () => PromiseLike<T>, then?: (value: T) => void): void;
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

/** What a part adds to one run. */
export interface Part {
  /** Called before each step. Returns whether it set something going, which must settle first. */
  beforeStep?(): boolean;
  /** Called inside the run at its verdict, before the teardown. */
  conclude?(): void;
  /** Called outside the run, after the teardown, however the run went. */
  release?(): Promise<void> | void;
}
