// Chooses the steps that a report shows when there is no room for all.
import type { Step } from "./columns.js";
import type { Conflict } from "./conflicts.js";

const LAST_STEPS = 3;
const MOST_KEYS = 6;
const MOST_NOTES = 4;
const MOST_CONFLICTS = 3;
const FARTHEST = 40;

/** Groups of steps, the most telling first. A group is shown whole or not at all. */
export function* groupsOf(steps: readonly Step[], conflicts: readonly Conflict[]): Generator<readonly Step[]> {
  const [first, ...others] = conflicts.slice(0, MOST_CONFLICTS);
  const keys = steps.filter(({ moment }) => moment.isKey);
  // Faults come before reorderings, of which a run that is not fully shrunk has many.
  const faults = keys.filter(({ moment }) => moment.isNote).slice(-MOST_KEYS);
  const moved = keys.filter(({ moment }) => !moment.isNote).slice(-MOST_KEYS);
  const requests = steps.filter(({ moment, lane }) => moment.request === moment && lane !== undefined);
  const involved = requests.filter(({ lane }) => first?.steps.some((step) => step.lane === lane) ?? true).slice(-4);

  if (first !== undefined) yield* [first.steps, first.replies];
  for (const fault of faults) yield steps.slice(Math.max(0, fault.index - 1), fault.index + 1);
  if (first !== undefined) yield* [first.rereads, first.commits];
  // The ranking is a guess, so one that is as likely comes before the rest of the story.
  for (const other of others) if (other.isStale) yield* [other.steps, other.replies];
  for (const step of moved.toReversed()) yield [step];
  yield involved.flatMap(({ reply }) => reply ?? []);
  yield steps.slice(-1);
  yield involved;
  for (const note of steps.filter(({ moment }) => moment.isNote).slice(-MOST_NOTES)) yield [note];
  if (first?.isStale) return;
  for (const other of others) yield* [other.steps, other.replies];

  // Nothing stands out, so the room goes to what is near the start of the overlap, a key step or the end.
  yield steps.slice(-LAST_STEPS);
  const overlap = startOfOverlap(steps);
  const centres = [...faults, ...moved].map(({ index }) => index);
  for (let distance = 0; distance < FARTHEST; distance++) {
    const near = centres.flatMap((centre) => [centre - distance, centre + distance]);
    const after = [overlap + 2 * distance, overlap + 2 * distance + 1];
    for (const index of [...after, ...near, steps.length - 1 - distance]) {
      const step = steps[index];
      if (step !== undefined && !step.isStartUp) yield [step];
    }
  }
}

/** The index of the step before the first change of column, or of the first step if there is none. */
export function startOfOverlap(steps: readonly Step[]): number {
  const first = Math.max(
    0,
    steps.findIndex(({ lane }) => lane !== undefined),
  );
  if (first > 0) return first;
  return Math.max(0, steps.findIndex(({ lane }) => lane !== steps[0]?.lane) - 1);
}
