import type { Nanos } from "@ec/core/internal";
import type { Moment } from "./timeline.js";

const LAST_ROWS = 8;

/** A row of the drawn timeline. */
export interface Row {
  readonly time: Nanos;
  readonly column: number;
  readonly text: string;
  readonly site?: string | undefined;
  readonly remark?: string | undefined;
  readonly isKey: boolean;
}

export interface Layout {
  readonly headings: string[];
  readonly rows: Row[];
}

/** Gives the chains that matter most a column each, and folds the rest away until it fits. */
export function layOut(all: readonly Moment[], mostColumns: number, mostRows: number): Layout {
  const moments = all.filter(({ isNoise, isKey }) => !isNoise || isKey);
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
  const headings = chains.map((_, column) => (weights.size === 1 ? "step" : `chain ${column + 1}`));
  if (chains.length < weights.size) headings.push(`${weights.size - chains.length} other chains`);

  const rows = moments.map(({ time, label, site, chain, remark, isKey }): Row => {
    const column = chains.indexOf(chain);
    return { time, column: column === -1 ? chains.length : column, text: label, site, remark, isKey };
  });
  if (rows.length <= mostRows) return { headings, rows };
  // The last steps led to the failure, whichever chain they are in.
  const ownRows = fold(
    rows,
    (row, index) => row.column === chains.length && !row.isKey && index < rows.length - LAST_ROWS,
  );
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
    else
      folded.push({
        ...(folded.pop() as Row),
        text: `… ${run} steps`,
        site: undefined,
        remark: undefined,
        isKey: false,
      });
  }
  return folded;
}
