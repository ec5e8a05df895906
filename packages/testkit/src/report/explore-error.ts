// A report draws a failed run for a person, as text and as a page. Drawing never changes the run, and text from the
// program under test stays text.
import { brandError, durationOf } from "@ec/core/internal";
import type { FiniteDuration } from "@ec/duration";
import { describeFailure } from "./causes.js";
import { drawHtml, type Report } from "./html.js";
import { storyOf } from "./layout.js";
import { drawText, wrapText } from "./text.js";
import type { Moment } from "./timeline.js";

/** An assertion may print a long diff, which would push the steps that raced off the screen. */
const MOST_LINES_ABOVE_A_RACE = 7;

/** One step of a failing run. */
export interface TraceEntry {
  /** The virtual time since the run began. */
  readonly time: FiniteDuration;
  /** The label of the I/O, the kind of timer, or the text given to `sim.log`. */
  readonly label: string;
  /** The `file:line` in your code that started it, or else in the nearest package. */
  readonly site: string | undefined;
}

export interface Finding {
  readonly cause: unknown;
  readonly run: number;
  readonly seed: string;
  readonly replay: string;
  readonly moments: readonly Moment[];
  readonly notes: readonly string[];
}

/** `explore` found a schedule under which the body fails. The message has the cause, the timeline and the token. */
export class ExploreError extends Error {
  /** What the body threw. */
  declare readonly cause: unknown;
  /** Which run failed first, counted from 1. */
  readonly run: number;
  /** Pass it to `simulate` as `replay` to repeat the failure. */
  readonly replay: string;
  /** Every step of the shrunk run, in order. */
  declare readonly trace: readonly TraceEntry[];
  readonly #report: Report;

  /** @internal */
  constructor({ cause, run, seed, replay, moments, notes }: Finding) {
    const failure = describeFailure(cause);
    const story = storyOf(moments, failure);
    const report: Report = {
      headline: `run ${run} failed (seed "${seed}")`,
      cause: failure,
      story,
      notes,
      howToReplay: `Replay it: simulate(body, { replay: "${replay}" })`,
    };
    const lines = failure.split("\n");
    const isMoved = story.conflicts.length > 0 && lines.length > MOST_LINES_ABOVE_A_RACE;
    const top = isMoved ? `${lines.slice(0, 3).join("\n")}\n… (the whole error is below the timeline)` : failure;
    // Runners put the error's name in front. The cause keeps its own lines, and a token stays in one piece.
    const isWide = `ExploreError: ${report.headline}: ${lines[0]}`.length > 120;
    const opening = `${report.headline}:${isWide ? "\n" : " "}${top}`;
    const closing = [...notes.flatMap((note) => wrapText(note)), report.howToReplay];
    const timeline = drawText(story, opening.split("\n").length + 1);
    const parts = [opening, timeline, ...(isMoved ? [failure] : []), closing.join("\n")];
    super(parts.join("\n\n"), { cause });
    this.run = run;
    this.replay = replay;
    this.#report = report;
    // Not enumerable: runners print an error's fields, and the message already shows this one.
    Object.defineProperty(this, "trace", {
      value: moments.map(({ time, label, site }) => ({ time: durationOf(time), label, site })),
    });
  }

  /** The timeline as one self-contained page. */
  toHTML(): string {
    return drawHtml(this.#report);
  }

  static {
    brandError(ExploreError, "ExploreError");
  }
}
