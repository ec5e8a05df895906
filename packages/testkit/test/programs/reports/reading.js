// Reads reports back, for the tests of them.
import { readFileSync } from "node:fs";

/** `name:line` of the line of `file` that ends in the comment `mark`. */
export function placeOf(file, mark) {
  const lines = readFileSync(file, "utf8").split("\n");
  return `${file.pathname.split("/").at(-1)}:${lines.findIndex((line) => line.endsWith(`// ${mark}`)) + 1}`;
}

const textOf = (html = "") => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** Each step of the page, folded or not, with the heading of its column. */
export function stepsOnPage(error) {
  const page = error.toHTML();
  const headings = [...page.matchAll(/<th>(.*?)<\/th>/g)].map(([, heading]) => textOf(heading));
  return page.split(/^(?=<tr)/m).flatMap((row) => {
    const label = /class="step">(?:<summary>)?([^<]*)/.exec(row)?.[1];
    const heading = headings[/data-column="(\d)"/.exec(row)?.[1]];
    const place = /<cite title="(.*?)"/.exec(row)?.[1].split("/").at(-1);
    return label === undefined ? [] : [{ label: textOf(label), heading, place, isMarked: row.includes('"marked"') }];
  });
}

/** The text of each column in the first 40 lines of the message, heading first. */
export function firstScreen({ message }) {
  const rows = message.split("\n").slice(0, 40);
  const cells = rows.filter((row) => / \|( |$)/.test(row)).map((row) => row.slice(2).split(/ \|(?: |$)/));
  return cells[0].map((_, column) =>
    cells
      .map((row) => row[column])
      .join(" ")
      .replace(/\s+/g, " ")
      .trim(),
  );
}
