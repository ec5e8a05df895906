import { formatNanos, type Nanos } from "@ec/core/internal";
import { HOUSEKEEPING, type Observer, type Operation } from "../host/operation.js";

/** One thing that happened in a run. */
export interface Moment {
  readonly time: Nanos;
  readonly label: string;
  readonly chain: number;
  /** How it departs from first in, first out with no delay. */
  readonly remark?: string | undefined;
  /** Whether it is part of such a departure, on either side. */
  isKey: boolean;
  readonly isNote: boolean;
}

/** Collects the moments of a run. */
export class TimelineRecorder implements Observer {
  readonly wantsDetail = true;
  readonly moments: Moment[] = [];
  private readonly momentOf = new Map<Operation, Moment>();

  finished(operation: Operation, time: Nanos): void {
    if (operation.label === HOUSEKEEPING) return;
    const { kind, chain, extraTime } = operation;
    const extra = kind === "io" ? `took ${formatNanos(extraTime)}` : `${formatNanos(extraTime)} late`;
    const remark = [extraTime > 0 && extra, this.overtaking(operation)].filter(Boolean).join(", ") || undefined;
    const moment = { time, label: labelOf(operation), chain, remark, isKey: remark !== undefined, isNote: false };
    this.moments.push(moment);
    this.momentOf.set(operation, moment);
  }

  noted(label: string, chain: number, time: Nanos): void {
    this.moments.push({ time, label, chain, isKey: false, isNote: true });
  }

  /** Describes the operations that were held back until the run had failed without them. */
  heldToTheEnd(pending: Operation[]): string[] {
    return pending.flatMap((operation) => {
      const remark = this.overtaking(operation);
      return remark && operation.label !== HOUSEKEEPING ? [`${labelOf(operation)}, ${remark}`] : [];
    });
  }

  private overtaking({ overtakenBy }: Operation): string | undefined {
    const winner = overtakenBy && this.momentOf.get(overtakenBy);
    if (winner === undefined) return undefined;
    winner.isKey = true;
    return `held back until after "${winner.label}"`;
  }
}

function labelOf(operation: Operation): string {
  return operation.detail ?? operation.label;
}

/** A row of the drawn timeline. */
export interface Row {
  readonly time: Nanos;
  readonly column: number;
  readonly text: string;
  readonly remark?: string | undefined;
  readonly isKey: boolean;
}

export interface Layout {
  readonly headings: string[];
  readonly rows: Row[];
}

/** Gives the chains that matter most a column each, and folds the rest away until it fits. */
export function layOut(moments: readonly Moment[], mostColumns: number, mostRows: number): Layout {
  const weights = new Map<number, number>();
  for (const { chain, isKey, isNote } of moments) {
    weights.set(chain, (weights.get(chain) ?? 0) + (isKey ? 1e9 : isNote ? 10 : 1));
  }
  const byWeight = [...weights].sort((a, b) => b[1] - a[1]);
  // When they do not all fit, chains that weigh no more than one that is left out are left out with it.
  const cut = byWeight.length > mostColumns ? (byWeight[mostColumns - 1]?.[1] ?? 0) : 0;
  const heavier = byWeight.filter(([, weight]) => weight > cut);
  const chosen = heavier.length > 0 ? heavier : byWeight.slice(0, mostColumns - 1);
  const chains = chosen.map(([chain]) => chain).sort((a, b) => a - b);
  const headings = chains.map((_, column) => `chain ${column + 1}`);
  if (chains.length < weights.size) headings.push(`${weights.size - chains.length} other chains`);

  const rows = moments.map(({ time, label, chain, remark, isKey }): Row => {
    const column = chains.indexOf(chain);
    return { time, column: column === -1 ? chains.length : column, text: label, remark, isKey };
  });
  if (rows.length <= mostRows) return { headings, rows };
  const ownRows = fold(rows, (row) => row.column === chains.length && !row.isKey);
  return { headings, rows: ownRows.length <= mostRows ? ownRows : keepAroundKeys(rows, mostRows) };
}

function keepAroundKeys(rows: Row[], mostRows: number): Row[] {
  const keys = rows.flatMap((row, index) => (row.isKey ? [index] : [])).slice(-Math.floor(mostRows / 8));
  const reach = Math.max(1, Math.floor(mostRows / (keys.length + 2) / 2));
  const centres = [0, ...keys, rows.length - 1];
  return fold(rows, (_, index) => centres.every((centre) => Math.abs(index - centre) > reach));
}

/** Turns each run of dull rows into one. */
function fold(rows: Row[], isDull: (row: Row, index: number) => boolean): Row[] {
  const folded: Row[] = [];
  let run = 0;
  for (const [index, row] of rows.entries()) {
    run = isDull(row, index) ? run + 1 : 0;
    if (run <= 1) folded.push(row);
    else folded.push({ ...(folded.pop() as Row), text: `… ${run} steps`, remark: undefined, isKey: false });
  }
  return folded;
}
