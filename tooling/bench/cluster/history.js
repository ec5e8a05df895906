// A history is a list of tasks: `{ member, key, asked, start, end }`, in milliseconds of `now`.
import { median } from "../turns.js";

/** The machine's monotonic clock, which all its processes share. */
export const now = () => Number(process.hrtime.bigint()) / 1e6;

/** Each task with the one before it on its key. */
function* successions(history) {
  const last = new Map();
  for (const task of history.toSorted((a, b) => a.start - b.start)) {
    if (last.has(task.key)) yield [last.get(task.key), task];
    last.set(task.key, task);
  }
}

export function checkExclusion(contestant, history) {
  for (const [before, after] of successions(history)) {
    if (after.start < before.end) {
      throw new Error(`${contestant} ran two tasks of one key at once: ${JSON.stringify([before, after])}`);
    }
  }
}

/** Tasks a second between `from` and `until`, and the longest wait since `from`, even if it ended after `until`. */
export function summarize(history, from, until) {
  const count = history.filter(({ end }) => end >= from && end < until).length;
  if (count === 0) throw new Error("no task ended during the sample");
  const longestWait = history.reduce((most, { asked, start }) => Math.max(most, start - Math.max(asked, from)), 0);
  return { rate: count / ((until - from) / 1000), longestWait };
}

/** The median time from the end of a task to the start of the next, where the key changed process. */
export function handOverTime(history) {
  const handOvers = [...successions(history)].filter(([before, after]) => before.member !== after.member);
  if (handOvers.length === 0) throw new Error("the key never changed process");
  return median(handOvers.map(([before, after]) => after.start - before.end));
}
