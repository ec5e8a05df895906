import { formatExactly } from "../loop/format-time.js";
import type { Step } from "./columns.js";
import { type Columns, chooseRows, columnsOf, type Fold, isFold, leadOf, type Story } from "./layout.js";
import { abridge, placeOf, shortSite } from "./text.js";

const MOST_COLUMNS = 8;
const MOST_OPEN_ROWS = 50;
/** A browser is slow to lay out more than this. */
const MOST_FOLDED_STEPS = 10_000;
const LONGEST_SUMMARY = 240;

/** What a report says, whichever way it is drawn. */
export interface Report {
  readonly headline: string;
  readonly cause: string;
  readonly story: Story;
  readonly notes: readonly string[];
  readonly howToReplay: string;
}

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { margin: 1.5rem 2rem; }
h1 { font-size: 1.25rem; }
pre, .step, cite { font: 13px/1.4 ui-monospace, monospace; }
pre { margin: 0 0 1rem; padding: .6rem .9rem; white-space: pre-wrap; overflow-wrap: anywhere; background: #8881; }
.cause { border-left: 4px solid #d33; }
table { border-collapse: collapse; margin-bottom: 1rem; }
th, td { padding: .2rem 1rem; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #8886; position: sticky; top: 0; background: Canvas; overflow-wrap: anywhere; }
td + td, th + th { border-left: 1px solid #8884; }
th:not(.time) { width: 34rem; min-width: 9rem; }
.time { text-align: right; white-space: nowrap; }
td.time { opacity: .7; }
.step { width: fit-content; padding: .15rem .55rem; border-radius: 4px; background: #8882; }
[data-column] .step { background: hsl(var(--hue) 70% 55% / .2); }
.step, cite { white-space: pre-wrap; overflow-wrap: anywhere; }
.step pre { margin: .3rem 0; padding: .3rem .5rem; background: Canvas; }
summary { cursor: pointer; }
cite { display: block; padding: .1rem .55rem 0; font-size: 12px; opacity: .75; }
.key .step { outline: 2px dashed #e80; }
.marked .step { outline: 2px solid #d33; }
.fold > :first-child td { padding: 0; }
.fold > :first-child summary { margin: .2rem 0; padding: .1rem 1rem; font-size: 13px; background: #8881; }
.fold:not(:has(> :first-child [open])) > tr + tr { display: none; }
small { display: block; margin-top: .2rem; color: #a84f00; }
@media (prefers-color-scheme: dark) { small { color: #fa4; } .marked .step { outline-color: #f66; } }`;

/** The colours that an assertion has for a terminal are dropped. */
function escapeHtml(text: string): string {
  return text.replace(/\p{Cc}\[[\d;]+m/gu, "").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A step that is cut short, or has a reply, opens on a click. */
function drawLabel({ moment: { label }, reply }: Step): string {
  const summary = abridge(label, LONGEST_SUMMARY);
  const more = [summary === label ? undefined : label, reply?.moment.label].filter((text) => text !== undefined);
  if (more.length === 0) return `<div class="step">${escapeHtml(label)}</div>`;
  const whole = more.map((text) => `<pre>${escapeHtml(text)}</pre>`).join("");
  return `<details class="step"><summary>${escapeHtml(summary)}</summary>${whole}</details>`;
}

function drawStep(story: Story, { headings, columnOf }: Columns, step: Step): string {
  const { time, site, remark, isKey } = step.moment;
  const place = site ? `<cite title="${escapeHtml(shortSite(site))}">${escapeHtml(placeOf(site))}</cite>` : "";
  const content = `${drawLabel(step)}${place}${remark ? `<small>${escapeHtml(remark)}</small>` : ""}`;
  const column = columnOf(step);
  const cells =
    column === undefined
      ? [`<td colspan="${headings.length}">${content}</td>`]
      : headings.map((_, at) =>
          at === column ? `<td data-column="${at}" style="--hue:${210 + at * 75}">${content}</td>` : "<td></td>",
        );
  const kind = story.marked.has(step) ? ' class="marked"' : isKey ? ' class="key"' : "";
  return `<tr${kind}>${story.hasTime ? `<td class="time">${formatExactly(time)}</td>` : ""}${cells.join("")}</tr>`;
}

function drawTable(story: Story): string {
  const { steps, hasTime } = story;
  const columns = columnsOf(story, steps, MOST_COLUMNS);
  const rows = chooseRows(story, ({ length }) => length <= MOST_OPEN_ROWS);
  const width = columns.headings.length + Number(hasTime);
  const mostInFold = steps.length <= MOST_FOLDED_STEPS ? Infinity : MOST_FOLDED_STEPS / rows.filter(isFold).length;
  const draw = (from: number, to: number): string[] =>
    steps.slice(from, to).map((step) => drawStep(story, columns, step));
  const drawFold = ({ from, to, text }: Fold): string => {
    const half = Math.floor(mostInFold / 2);
    const gap = `<tr><td colspan="${width}">… ${to - from - 2 * half} steps that only the error's trace has</td></tr>`;
    const inside = to - from <= mostInFold ? draw(from, to) : [...draw(from, from + half), gap, ...draw(to - half, to)];
    const opener = `<tr><td colspan="${width}"><details><summary>${text}</summary></details></td></tr>`;
    return `<tbody class="fold">\n${[opener, ...inside].join("\n")}\n</tbody>`;
  };
  const headings = columns.headings.map((heading) => `<th>${escapeHtml(abridge(heading, LONGEST_SUMMARY))}</th>`);
  return `<table>
<thead><tr>${hasTime ? '<th class="time">time</th>' : ""}${headings.join("")}</tr></thead>
${rows.map((row) => (isFold(row) ? drawFold(row) : drawStep(story, columns, row))).join("\n")}
</table>`;
}

/** One page with no script and nothing to fetch. */
export function drawHtml({ headline, cause, story, notes, howToReplay }: Report): string {
  const lead = leadOf(story, "outlined in red");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(headline)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(headline)}</h1>
<pre class="cause">${escapeHtml(cause)}</pre>
${lead === undefined ? "" : `<p>${escapeHtml(lead)}</p>`}
${drawTable(story)}
${notes.map((note) => `<p>${escapeHtml(note)}</p>`).join("\n")}
<pre>${escapeHtml(howToReplay)}</pre>
</html>
`;
}
