// Turns steps into rows and columns, and folds away what there is no room for.
import { headingOf, type Lane, type Step, stepsOf } from "./columns.js";
import { type Conflict, findConflicts } from "./conflicts.js";
import { groupsOf, startOfOverlap } from "./focus.js";
import type { Moment } from "./timeline.js";

/** A run with no more steps than this is shown whole, but for its start-up, unless that hides a conflict. */
const SHORT_RUN = 30;

/** What the text and the page both draw. */
export interface Story {
  readonly steps: readonly Step[];
  /** The likeliest cause first. */
  readonly conflicts: readonly Conflict[];
  /** The steps of the conflict that the report points at. */
  readonly marked: ReadonlySet<Step>;
  /** The index of the step at which columns begin to overlap. */
  readonly overlap: number;
  readonly hasTime: boolean;
}

/** Steps that are drawn as one row. */
export interface Fold {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export type Row = Step | Fold;

export interface Columns {
  readonly headings: readonly string[];
  /** `undefined` for a step that is drawn across all columns. */
  columnOf(step: Step): number | undefined;
}

export function storyOf(moments: readonly Moment[], failure: string): Story {
  const steps = stepsOf(moments);
  const conflicts = findConflicts(steps, failure);
  const marked = new Set(conflicts[0]?.isStale ? [...conflicts[0].steps, ...conflicts[0].rereads] : []);
  return {
    steps,
    conflicts,
    marked,
    overlap: startOfOverlap(steps),
    hasTime: steps.some(({ moment }) => moment.time > 0),
  };
}

export function isFold(row: Row): row is Fold {
  return "from" in row;
}

/** Says what is marked, if anything is. */
export function leadOf({ conflicts: [first] }: Story, mark: string): string | undefined {
  if (!first?.isStale) return undefined;
  const who = first.steps.every(({ lane }) => lane?.requests.length) ? "request" : "call";
  return `Look first at ${first.subject} (${mark}): one ${who} reads it and then writes, without seeing the other's write.`;
}

/** The rows of as many telling steps as `fits` allows. */
export function chooseRows(story: Story, fits: (rows: Row[]) => boolean): Row[] {
  const { steps, conflicts } = story;
  const main = steps.filter(({ isStartUp, moment }) => !isStartUp || moment.isKey);
  const isShort = main.length <= SHORT_RUN;
  const hasNoLead = conflicts.length === 0 || (!conflicts[0]?.isStale && steps.length <= SHORT_RUN);
  if (isShort && (hasNoLead || fits(rowsOf(story, main)))) return rowsOf(story, main);
  let shown: Step[] = [];
  const add = (group: readonly Step[]): void => {
    const more = [...new Set([...shown, ...group])].sort((a, b) => a.index - b.index);
    if (more.length > shown.length && (shown.length === 0 || fits(rowsOf(story, more)))) shown = more;
  };
  for (const group of groupsOf(steps, conflicts)) add(group);
  if (isShort) for (const step of main) add([step]);
  // A fold of one step saves next to nothing.
  for (const row of rowsOf(story, shown))
    if (isFold(row) && row.to - row.from === 1) add(steps.slice(row.from, row.to));
  return rowsOf(story, shown);
}

function rowsOf({ steps, overlap }: Story, shown: Step[]): Row[] {
  const rows: Row[] = [];
  const fold = (from: number, to: number): void => {
    if (from === to) return;
    const count = to - from === 1 ? "1 step" : `${to - from} steps`;
    const when = steps[to - 1]?.isStartUp ? " of start-up" : to === overlap ? " before anything overlaps" : "";
    rows.push({ from, to, text: `… ${count}${when}` });
  };
  let next = 0;
  for (const step of [...shown, undefined]) {
    const end = step?.index ?? steps.length;
    let startUpEnd = next;
    while (startUpEnd < end && steps[startUpEnd]?.isStartUp) startUpEnd++;
    fold(next, startUpEnd);
    fold(startUpEnd, end);
    if (step !== undefined) rows.push(step);
    next = end + 1;
  }
  return rows;
}

/** Gives the lanes that matter most among `steps` a column each. The rest share one. */
export function columnsOf(story: Story, steps: readonly Step[], mostColumns: number): Columns {
  const weights = new Map<Lane, number>();
  for (const step of steps) {
    const { lane, moment } = step;
    const weight = story.marked.has(step) ? 1e12 : moment.isKey ? 1e9 : moment.isNote ? 10 : 1;
    if (lane !== undefined) weights.set(lane, (weights.get(lane) ?? 0) + weight);
  }
  const byWeight = [...weights].sort((a, b) => b[1] - a[1]);
  // When they do not all fit, lanes that weigh no more than one that is left out are left out with it.
  const cut = byWeight.length > mostColumns ? (byWeight[mostColumns - 1]?.[1] ?? 0) : 0;
  const heavier = byWeight.filter(([, weight]) => weight > cut);
  const chosen = new Map(heavier.length > 0 ? heavier : byWeight.slice(0, mostColumns - 1));
  const lanes = [...weights.keys()].filter((lane) => chosen.has(lane));
  const isAlone = weights.size === 1 && lanes[0]?.requests.length !== 1;
  const headings = isAlone || weights.size === 0 ? ["step"] : lanes.map(headingOf);
  if (lanes.length < weights.size) headings.push(`${weights.size - lanes.length} others`);
  return { headings, columnOf: ({ lane }) => lane && (chosen.has(lane) ? lanes.indexOf(lane) : lanes.length) };
}
