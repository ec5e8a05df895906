import { formatExactly } from "../loop/format-time.js";
import type { Step } from "./columns.js";
import { chooseRows, columnsOf, isFold, leadOf, type Row, type Story } from "./layout.js";

const WIDTH = 120;
const MOST_COLUMNS = 4;
const MOST_LINES = 56;
/** The steps that raced are within this many lines of the top of the message. */
const FIRST_SCREEN = 40;
const MOST_LINES_IN_A_CELL = 4;

/** Breaks `text` into lines of at most `width`, at spaces or commas where it can. */
export function wrapText(text: string, width = WIDTH): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[\p{Cc}\s]+/gu, " ").trim();
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const comma = rest.lastIndexOf(",", width - 1) + 1;
    const end = space > width / 2 ? space : comma > width / 2 ? comma : width;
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

/** The same, and a package's file from the name of the package on, without its folders if they are long. */
export function placeOf(site: string): string {
  const inPackage = /^.*node_modules[\\/](.*)/.exec(site)?.[1];
  if (inPackage === undefined) return shortSite(site);
  return inPackage.length <= 48 ? inPackage : inPackage.replace(/^((?:@[^\\/]+.)?[^\\/]+.).*(?=[\\/])/, "$1…");
}

/** In at most `length` characters. The end of a statement has its condition and its arguments, so the middle goes. */
export function abridge(label: string, length: number): string {
  if (label.length <= length / 2) return label;
  // An ORM names every column, each with its table and schema.
  let text = label
    .replace(/\b(select) (?:(?!\bselect\b).){50,2000}? (from)\b/gi, "$1 … $2")
    .replace(/\b(returning) "[\w".,\s]{30,}?(?= \[|;|$)/gi, "$1 …")
    .replace(/\b(join|select\b.*\bselect)\b/i.test(label.slice(0, 2000)) ? /"public"\./g : /"\w+"\.(?=")/g, "");
  if (text.length > length) text = text.replace(/\([\w",\s]{30,}\) (values)\b/i, "(…) $1");
  const half = Math.floor(length / 2);
  return text.length <= length ? text : `${text.slice(0, length - half - 3)} … ${text.slice(-half)}`;
}

function linesOf(label: string, width: number): string[] {
  for (let length = MOST_LINES_IN_A_CELL * width; ; length -= Math.ceil(width / 4)) {
    const lines = wrapText(abridge(label, length), width);
    if (lines.length <= MOST_LINES_IN_A_CELL) return lines;
  }
}

function cellOf(label: string, site: string | undefined, width: number): string[] {
  const lines = linesOf(label, width);
  if (site === undefined) return lines;
  const path = placeOf(site).replace(/\p{Cc}/gu, " ");
  const place = path.length + 5 > width ? `…${path.slice(6 - width)}` : path;
  const isRoomy = lines.length === 1 && `${lines[0]}  at ${place}`.length <= width;
  return isRoomy ? [`${lines[0]}  at ${place}`] : [...lines, `  at ${place}`];
}

/**
 * The timeline as a table for a terminal: time runs down, and each request has a column.
 *
 * @param linesAbove - How many lines of the message come before it.
 */
export function drawText(story: Story, linesAbove: number): string {
  if (story.steps.length === 0) return "  The run failed before its first step.";
  const lead = leadOf(story, "marked *");
  const opening = lead === undefined ? [] : [...wrapText(lead), ""];
  const first = new Set(story.conflicts[0]?.steps);
  const fits = (rows: Row[]): boolean => {
    const drawn = drawRows(story, rows);
    const last = rows.findLastIndex((row) => !isFold(row) && first.has(row));
    const top = linesAbove + opening.length + drawn.slice(0, last + 1).flat().length;
    return drawn.flat().length <= MOST_LINES && (last === -1 || top <= FIRST_SCREEN);
  };
  return [...opening, ...drawRows(story, chooseRows(story, fits)).flat()].join("\n");
}

/** The lines of each row. The headings go with the first row that is in a column. */
function drawRows(story: Story, rows: Row[]): string[][] {
  const steps = rows.filter((row): row is Step => !isFold(row));
  const { headings, columnOf } = columnsOf(story, steps, MOST_COLUMNS);
  const timeOf = ({ moment }: Step): string => formatExactly(moment.time);
  const timeWidth = Math.max("time".length, ...steps.map((step) => timeOf(step).length));
  const margin = (time: string, mark = " "): string => `${mark} ${story.hasTime ? `${time.padEnd(timeWidth)} | ` : ""}`;
  const whole = WIDTH - margin("").length;
  const room = Math.floor((whole + " | ".length) / headings.length) - " | ".length;

  const shown = new Map(steps.map(({ moment }) => [moment, moment.site]));
  const cells = new Map(
    steps.map((step) => {
      const { label, site, answers } = step.moment;
      const isRepeat = answers !== undefined && shown.get(answers) === site;
      return [step, cellOf(label, isRepeat ? undefined : site, columnOf(step) === undefined ? whole : room)];
    }),
  );
  const titles = headings.map((heading) => wrapText(abridge(heading, room), room)[0] as string);
  const widths = titles.map((title, column) => {
    const lines = steps.flatMap((step) => (columnOf(step) === column ? (cells.get(step) as string[]) : []));
    return Math.max(title.length, ...lines.map(({ length }) => length));
  });
  const across = (textOf: (column: number) => string | undefined): string =>
    widths.map((width, column) => (textOf(column) ?? "").padEnd(width)).join(" | ");

  const inColumns = steps.filter((step) => columnOf(step) !== undefined);
  return rows.map((row, at) => {
    const gap = at > 0 && rows[at - 1] === inColumns.at(-1) && steps.at(-1) !== inColumns.at(-1) ? [""] : [];
    if (isFold(row)) return [...gap, `  ${row.text}`];
    const column = columnOf(row);
    const lines = (cells.get(row) as string[]).map((line, index) => {
      const start = index === 0 ? margin(timeOf(row), story.marked.has(row) ? "*" : " ") : margin("");
      return start + (column === undefined ? line : across((each) => (each === column ? line : undefined)));
    });
    if (row === inColumns[0]) lines.unshift(margin("time") + across((each) => titles[each]));
    // Under its own column if there is room, and else as far to the right as it fits.
    const indent = widths.slice(0, column ?? 0).reduce((sum, width) => sum + width + 3, margin("").length);
    const { remark } = row.moment;
    const remarks = remark === undefined ? [] : wrapText(`^ ${remark}`);
    lines.push(...remarks.map((line) => line.padStart(Math.min(WIDTH, indent + line.length))));
    return [...gap, ...lines.map((line) => line.trimEnd())];
  });
}
