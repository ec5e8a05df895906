import { formatNanos } from "@ec/core/internal";
import { layOut, type Moment } from "./timeline.js";

const MOST_COLUMNS = 5;
const MOST_ROWS = 50;
const WIDEST_CELL = 60;

function fit(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, " ");
  return line.length > WIDEST_CELL ? `${line.slice(0, WIDEST_CELL - 1)}…` : line;
}

/** The timeline as a table for a terminal: time runs down, and each chain of work has a column. */
export function drawText(moments: readonly Moment[]): string {
  if (moments.length === 0) return "  The run failed before its first step.";
  const { headings, rows } = layOut(moments, MOST_COLUMNS, MOST_ROWS);
  const table = [
    ["time", ...headings],
    ...rows.map((row) => [
      formatNanos(row.time),
      ...headings.map((_, column) => (column === row.column ? fit(row.text) : "")),
    ]),
  ];
  const widths = (table[0] as string[]).map((_, column) =>
    Math.max(...table.map((cells) => cells[column]?.length ?? 0)),
  );
  const lines = table.map((cells, index) => {
    const remark = rows[index - 1]?.remark;
    const line = cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ");
    return `  ${line}${remark ? `  <- ${remark.replace(/\p{Cc}+/gu, " ")}` : ""}`.trimEnd();
  });
  return lines.join("\n");
}
