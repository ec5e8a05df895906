// The errors of a run that cannot reach its end.
import { DeadlockError } from "@ec/core";
import { formatNanos, type Nanos } from "@ec/core/internal";
import type { Operation } from "./operation.js";

const OWN_FRAME = /[\\/](@ec|packages)[\\/](core|scheduler|sequential|testkit)[\\/]dist[\\/]|[( ]node:/;

function framesOf(stack: string | undefined): string[] {
  return stack?.split("\n").filter((line) => /^(\s+at |\S*@).*:\d+\)?$/.test(line)) ?? [];
}

/** The frames of a stack that are not of @ec or the runtime. */
export function foreignFrames(stack: string | undefined): string[] {
  // A dev server may give this package any address.
  const here = framesOf(new Error().stack)[0]?.match(/[^\s(@]*[\\/]dist[\\/]/)?.[0];
  const isOwn = (frame: string): boolean => OWN_FRAME.test(frame) || (here !== undefined && frame.includes(here));
  return framesOf(stack).flatMap((frame) => (isOwn(frame) ? [] : [frame.trim()]));
}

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
      "\nIf it waits for real I/O (a socket, a file, an import), wrap that in sim.real(). If it waits for a lane or " +
      "another object made outside, create that in the body: what one run leaves pending is dropped.",
  );
}

export function runaway(maxSteps: number, time: Nanos, recent: Operation[], pending: Operation[]): RangeError {
  const countOf = (operation: Operation): number => recent.filter(({ label }) => label === operation.label).length;
  const culprit = [...recent].reverse().sort((a, b) => countOf(b) - countOf(a))[0];
  const [frame] = foreignFrames(culprit?.site?.stack);
  const site = frame ? `, started ${frame}` : "";
  return new RangeError(
    `the run is a runaway: it passed maxSteps (${maxSteps}) at ${formatNanos(time)} of virtual time.` +
      `\nWhat keeps it going: ${culprit?.label ?? "tasks of the global context"}${site}.` +
      list(
        "Still pending",
        pending.map(({ label }) => label),
      ) +
      "\nEnd that loop, check that the body is not waiting for real I/O outside sim.real(), or raise maxSteps.",
  );
}
