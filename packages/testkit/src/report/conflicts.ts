// Finds the steps of different columns that touch the same table or key, and puts those first that look most like a race.
import type { Step } from "./columns.js";
import { actionsOf } from "./touches/label.js";
import type { Touch } from "./touches/touch.js";

/** The search is quadratic in the uses of one subject. The last ones are nearest to the failure. */
const MOST_USES = 300;
const MOST_REREADS = 4;
const MOST_STEPS = 20_000;
const BOOKKEEPING = /^(updated|modified|last|touched)/;

/** Steps of two columns on one table or key, of which at least one writes. */
export interface Conflict {
  readonly subject: string;
  /** Whether one column wrote after reading, and had not seen what the other wrote in between. */
  readonly isStale: boolean;
  readonly steps: readonly Step[];
  /** The replies to its reads, and those that are errors or were held back. */
  readonly replies: readonly Step[];
  /** The other reads that came before those writes. An ORM may read a row again before it saves it. */
  readonly rereads: readonly Step[];
  /** The ends of the transactions that it wrote in. */
  readonly commits: readonly Step[];
  readonly score: number;
}

interface Use extends Touch {
  readonly step: Step;
  /** The step from which others see what it wrote. */
  published: Step;
}

/** The best conflict of each subject, best first. `failure` is the text of the error, which often names the subject. */
export function findConflicts(steps: readonly Step[], failure: string): Conflict[] {
  const words = failure.toLowerCase();
  const conflicts = [...usesBySubject(steps)].flatMap(([subject, uses]) => {
    const best = bestOf(uses.slice(-MOST_USES));
    const names = subject.toLowerCase().replace(/^(table|key) /, "");
    const isNamed = names.match(/\p{L}{3,}/gu)?.some((name) => words.includes(name.replace(/s$/, "")));
    return best === undefined ? [] : [{ ...best, score: best.score + (isNamed ? 3 : 0) }];
  });
  return conflicts.sort((a, b) => b.score - a.score);
}

function usesBySubject(steps: readonly Step[]): Map<string, Use[]> {
  const bySubject = new Map<string, Use[]>();
  const transactions = new Map<unknown, Use[]>();
  for (const step of steps.filter(({ lane }) => lane !== undefined).slice(-MOST_STEPS)) {
    const { label, connection, isNote } = step.moment;
    for (const action of isNote ? [] : actionsOf(label)) {
      if (action === "begin") transactions.set(connection, []);
      else if (action === "end") {
        for (const use of transactions.get(connection) ?? []) use.published = step;
        transactions.delete(connection);
      } else {
        const use = { ...action, step, published: step };
        transactions.get(connection)?.push(use);
        if (!bySubject.has(use.subject)) bySubject.set(use.subject, []);
        bySubject.get(use.subject)?.push(use);
      }
    }
  }
  return bySubject;
}

function bestOf(uses: Use[]): Conflict | undefined {
  const writes = uses.filter(({ verb }) => verb !== "read");
  const reads = uses.filter(({ verb }) => verb === "read");
  let best: Conflict | undefined;
  const consider = (base: number, isStale: boolean, group: Use[]): void => {
    const score = base + bonusOf(group);
    if (best === undefined || score > best.score) best = conflictOf(group, isStale ? reads : [], isStale, score);
  };
  for (const read of reads) {
    const seen = writes.filter((write) => affects(write, read));
    const own = seen.find(({ step }) => step.lane === read.step.lane && step.index > read.step.index);
    const others = seen.filter(({ step }) => step.lane !== read.step.lane);
    const missed = others.find(({ published }) => published.index > readAt(read));
    const other = missed ?? others.at(-1);
    if (other === undefined) continue;
    const otherReads = reads.filter((each) => precedes(each, other));
    // Two requests to one route race at the same line.
    const otherRead =
      otherReads.findLast(({ step }) => step.moment.site === read.step.moment.site) ?? otherReads.at(-1);
    const isMutual = own !== undefined && otherRead !== undefined && readAt(otherRead) < own.published.index;
    if (own === undefined || missed === undefined) consider(missed ? 6 : 4, false, [read, other]);
    else if (isMutual) consider(20, true, [read, other, own, otherRead]);
    else if (other.step.index < own.step.index) consider(16, true, [read, other, own]);
    else consider(6, false, [read, other]);
  }
  for (const [at, write] of writes.entries()) {
    const other = writes.findLast(
      (each, index) => index < at && each.step.lane !== write.step.lane && !isApart(each, write),
    );
    if (other !== undefined) consider(write.verb === "add" && other.verb === "add" ? 0 : 3, false, [other, write]);
  }
  return best;
}

/** A read that waits for a lock sees what is there when it is answered. */
function readAt({ step }: Use): number {
  return /\bfor (no key )?(update|share)\b/i.test(step.moment.label) ? (step.reply ?? step).index : step.index;
}

/** Whether `write` may depend on what `read` gave. */
function precedes(read: Use, write: Use): boolean {
  return read.step.lane === write.step.lane && read.step.index < write.step.index && affects(write, read);
}

function affects(write: Use, read: Use): boolean {
  const { columns } = read;
  return !isApart(write, read) && (!columns || !write.columns || [...write.columns].some((name) => columns.has(name)));
}

function isApart(a: Use, b: Use): boolean {
  for (const [column, value] of a.row) if ((b.row.get(column) ?? value) !== value) return true;
  return false;
}

function bonusOf(group: Use[]): number {
  const isMoved = group.some(({ step }) => step.moment.isKey || step.reply?.moment.isKey);
  const hasError = group.some(({ step }) => /^← \w+: ERR/.test(step.reply?.moment.label ?? ""));
  const isBookkeeping = group.some(
    ({ verb, columns }) => verb !== "read" && columns && [...columns].every((name) => BOOKKEEPING.test(name)),
  );
  return (isMoved ? 2 : 0) + (hasError ? 8 : 0) - (isBookkeeping ? 8 : 0);
}

function conflictOf(group: Use[], reads: Use[], isStale: boolean, score: number): Conflict {
  const replies = group.flatMap(({ step, verb }) => {
    const isTelling = verb === "read" || step.reply?.moment.isKey || /: ERR/.test(step.reply?.moment.label ?? "");
    return step.reply && isTelling ? [step.reply] : [];
  });
  const commits = group.flatMap(({ step, verb, published }) =>
    verb !== "read" && published !== step ? [published] : [],
  );
  const rereads = reads
    .filter((read) => !group.includes(read) && group.some((write) => write.verb !== "read" && precedes(read, write)))
    .slice(-MOST_REREADS)
    .map(({ step }) => step);
  return {
    subject: (group[0] as Use).subject,
    isStale,
    steps: group.map(({ step }) => step),
    replies,
    rereads,
    commits,
    score,
  };
}
