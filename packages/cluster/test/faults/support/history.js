// All processes of a test append to one file, at once, so that a kill loses nothing.
import { appendFileSync, readFileSync } from "node:fs";

/** Milliseconds on the machine's monotonic clock, which all processes share. */
export function now() {
  return Number(process.hrtime.bigint()) / 1e6;
}

export function append(file, event) {
  appendFileSync(file, `${JSON.stringify({ at: now(), pid: process.pid, ...event })}\n`);
}

export function read(file) {
  // What follows the last newline is still being written.
  const lines = readFileSync(file, "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line)).sort((a, b) => a.at - b.at);
}
