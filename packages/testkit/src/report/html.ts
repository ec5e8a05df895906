import { formatExactly } from "../loop/format-time.js";
import { layOut, type Row } from "./layout.js";
import { shortSite } from "./text.js";
import type { Moment } from "./timeline.js";

const MOST_COLUMNS = 8;
const MOST_ROWS = 2000;

/** What a report says, whichever way it is drawn. */
export interface Report {
  readonly headline: string;
  readonly cause: string;
  readonly moments: readonly Moment[];
  readonly notes: readonly string[];
  readonly howToReplay: string;
}

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { margin: 1.5rem 2rem; }
h1 { font-size: 1.25rem; }
pre, td span, cite { font: 13px/1.4 ui-monospace, monospace; }
pre { margin: 0 0 1rem; padding: .6rem .9rem; white-space: pre-wrap; overflow-wrap: anywhere; background: #8881; }
.cause { border-left: 4px solid #d33; }
table { border-collapse: collapse; margin-bottom: 1rem; }
th, td { padding: .2rem 1rem; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #8886; position: sticky; top: 0; background: Canvas; }
td + td, th + th { border-left: 1px solid #8884; min-width: 9rem; }
td:first-child { opacity: .7; text-align: right; white-space: nowrap; }
td span { display: inline-block; padding: .15rem .55rem; border-radius: 4px; background: hsl(var(--hue) 70% 55% / .2); }
td span, cite { max-width: 36rem; white-space: pre-wrap; overflow-wrap: anywhere; }
cite { display: block; padding: .1rem .55rem 0; font-size: 12px; opacity: .75; }
.key span { outline: 2px solid #e80; }
small { display: block; margin-top: .2rem; color: #a84f00; }
@media (prefers-color-scheme: dark) { small { color: #fa4; } }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function drawRow({ time, column, text, site, remark, isKey }: Row, columns: number): string {
  const place = site ? `<cite title="${escapeHtml(site)}">${escapeHtml(shortSite(site))}</cite>` : "";
  const content = `<span>${escapeHtml(text)}</span>${place}${remark ? `<small>${escapeHtml(remark)}</small>` : ""}`;
  const cell = `<td style="--hue:${210 + column * 75}"${isKey ? ' class="key"' : ""}>${content}</td>`;
  return `<tr><td>${formatExactly(time)}</td>${"<td></td>".repeat(column)}${cell}${"<td></td>".repeat(columns - column - 1)}</tr>`;
}

/** One page with no script and nothing to fetch. */
export function drawHtml({ headline, cause, moments, notes, howToReplay }: Report): string {
  const { headings, rows } = layOut(moments, MOST_COLUMNS, MOST_ROWS);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(headline)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(headline)}</h1>
<pre class="cause">${escapeHtml(cause)}</pre>
<table>
<tr><th>time</th>${headings.map((heading) => `<th>${heading}</th>`).join("")}</tr>
${rows.map((row) => drawRow(row, headings.length)).join("\n")}
</table>
${notes.map((note) => `<p>${escapeHtml(note)}</p>`).join("\n")}
<pre>${escapeHtml(howToReplay)}</pre>
</html>
`;
}
