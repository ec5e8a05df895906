import { formatExactly } from "../loop/format-time.js";
import { layOut, type Row } from "./layout.js";
import type { Moment } from "./timeline.js";

const WIDTH = 120;
const MOST_COLUMNS = 4;
const MOST_ROWS = 30;
const MOST_LINES_IN_A_CELL = 4;

/** Breaks `text` into lines of at most `width`, at spaces where it can. */
export function wrapText(text: string, width = WIDTH): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[\p{Cc}\s]+/gu, " ").trim();
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const end = space > width / 2 ? space : width;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

/** Relative to the working folder, if it is inside that. */
export function shortSite(site: string): string {
  const folder = globalThis.process?.cwd?.();
  return folder && site.startsWith(folder) && /[\\/]/.test(site.charAt(folder.length))
    ? site.slice(folder.length + 1)
    : site;
}

function cellOf({ text, site }: Row, width: number): string[] {
  const lines = wrapText(text.slice(0, 10 * WIDTH), width);
  const shown = lines.slice(0, MOST_LINES_IN_A_CELL);
  if (shown.length < lines.length) shown.push(`${shown.pop()?.slice(0, width - 1)}…`);
  if (site === undefined) return shown;
  const path = shortSite(site);
  const place = path.length + 5 > width ? `…${path.slice(6 - width)}` : path;
  const isRoomy = shown.length === 1 && `${shown[0]}  at ${place}`.length <= width;
  return isRoomy ? [`${shown[0]}  at ${place}`] : [...shown, `  at ${place}`];
}

/** The timeline as a table for a terminal: time runs down, and each chain of work has a column. */
export function drawText(moments: readonly Moment[]): string {
  const { headings, rows } = layOut(moments, MOST_COLUMNS, MOST_ROWS);
  if (rows.length === 0) return "  The run failed before its first step.";
  const times = rows.map(({ time }) => formatExactly(time));
  const timeWidth = Math.max("time".length, ...times.map(({ length }) => length));
  const room = Math.floor((WIDTH - 2 - timeWidth) / headings.length) - " | ".length;
  const cells = rows.map((row) => cellOf(row, room));
  const widths = headings.map((heading, column) => {
    const lines = cells.filter((_, index) => rows[index]?.column === column).flat();
    return Math.max(heading.length, ...lines.map(({ length }) => length));
  });
  const draw = (time: string, textOf: (column: number) => string): string =>
    `  ${[time.padEnd(timeWidth), ...widths.map((width, column) => textOf(column).padEnd(width))].join(" | ")}`.trimEnd();

  const body = rows.flatMap(({ column, remark }, index) => {
    const lines = (cells[index] as string[]).map((line, at) =>
      draw(at === 0 ? (times[index] as string) : "", (each) => (each === column ? line : "")),
    );
    if (remark === undefined) return lines;
    // Under its own column if there is room, and else as far to the right as it fits.
    const indent = widths.slice(0, column).reduce((sum, width) => sum + width + 3, timeWidth + 5);
    return [...lines, ...wrapText(`^ ${remark}`).map((line) => line.padStart(Math.min(WIDTH, indent + line.length)))];
  });
  return [draw("time", (column) => headings[column] as string), ...body].join("\n");
}
