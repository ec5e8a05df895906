const line = (cells) => `| ${cells.join(" | ")} |`;

export const round = (number) => Number(number.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });
export const perSecond = (rate) => `${round(rate)}/s`;
export const millis = (count) => time(count * 1e6);

export function time(nanos) {
  const [unit, size] = nanos < 1e3 ? ["ns", 1] : nanos < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${round(nanos / size)} ${unit}`;
}

/** Returns the way to print a line. A table without lines is left out. */
export function table(title, headings) {
  let isStarted = false;
  return (cells) => {
    if (!isStarted) console.log(`\n${title}\n\n${line(headings)}\n${line(headings.map(() => "---"))}`);
    isStarted = true;
    console.log(line(headings.map((_, index) => cells[index] ?? "")));
  };
}

export function verdict(holds) {
  if (!holds) process.exitCode = 1;
  return holds ? "" : " **missed**";
}

/** The cells of a ratio, which is above 1 where we are ahead, and of its floor if it has one. */
export function ratioCells(ratio, floor) {
  return [`${round(ratio)}×${verdict(floor === undefined || ratio >= floor)}`, floor === undefined ? "" : `${floor}×`];
}

/** A line for each peer's cells. The first also has the title and our figure. */
export function lines(title, ours, peers) {
  return (peers.length > 0 ? peers : [[]]).map((cells, index) => [
    ...(index === 0 ? [title, ours] : ["", ""]),
    ...cells,
  ]);
}
