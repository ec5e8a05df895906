/** Puts `text` in place of a stretch of SQL. A list of edits is in order, and none overlap. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const inOrder = (...lists: Edit[][]): Edit[] => lists.flat().sort((a, b) => a.start - b.start);

export function applyEdits(sql: string, edits: readonly Edit[]): string {
  const pieces = edits.map(({ start, text }, index) => sql.slice(edits[index - 1]?.end ?? 0, start) + text);
  return pieces.join("") + sql.slice(edits.at(-1)?.end ?? 0);
}

/** Where a position in the edited SQL lies in `sql`. Postgres counts characters, from 1. */
export function positionBefore(sql: string, edits: readonly Edit[], position: number): number {
  let at = [...applyEdits(sql, edits)].slice(0, position - 1).join("").length;
  for (const { start, end, text } of edits) {
    if (at <= start) break;
    at = Math.max(start, at - text.length + end - start);
  }
  return [...sql.slice(0, at)].length + 1;
}
