// The errors of a run that cannot reach its end.
import { DeadlockError } from "@ec/core";
import { formatNanos, type Nanos } from "@ec/core/internal";
import type { Operation } from "../loop/operation.js";
import { nearestSite } from "../platform/stacks.js";

function list(title: string, lines: string[]): string {
  const shown = lines.length > 10 ? [...lines.slice(0, 10), `and ${lines.length - 10} more`] : lines;
  return lines.length === 0 ? "" : `\n${title}:${shown.map((line) => `\n  - ${line}`).join("")}`;
}

export function deadlock(time: Nanos, heldUp: string[], recent: Operation[]): DeadlockError {
  return new DeadlockError(
    `the body can never finish: no timer, io or task is left to wake it, at ${formatNanos(time)} of virtual time.` +
      list("Still pending", ["the body's promise", ...heldUp]) +
      list(
        "The last steps",
        recent.map(({ label }) => label),
      ) +
      "\nIf it waits for something real that was set up outside the run, wrap that wait in sim.real()." +
      "\nIf it waits for a lane or another object made outside, create that in the body: a run's timers end with it.",
  );
}

export function runaway(maxSteps: number, time: Nanos, recent: Operation[], pending: Operation[]): RangeError {
  const countOf = (operation: Operation): number => recent.filter(({ label }) => label === operation.label).length;
  const culprit = [...recent].reverse().sort((a, b) => countOf(b) - countOf(a))[0];
  const frame = nearestSite(culprit?.site?.stack);
  const site = frame ? `, started at ${frame}` : "";
  return new RangeError(
    `the run is a runaway: it passed maxSteps (${maxSteps}) at ${formatNanos(time)} of virtual time.` +
      `\nWhat keeps it going: ${culprit?.label ?? "tasks of the global context"}${site}.` +
      list(
        "Still pending",
        pending.map(({ label }) => label),
      ) +
      "\nEnd that loop, wrap a wait for something outside the run in sim.real(), or raise maxSteps.",
  );
}
