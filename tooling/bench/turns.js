import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { runtimeBinary } from "@ec/runtimes";

export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

/** The median of each field. */
export function medianFields(samples) {
  return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]));
}

export const mainVariant = () => ({ node: runtimeBinary("node"), withStorage: true });

export function otherVariants({ isMainOnly }) {
  if (isMainOnly) return {};
  return {
    "No store": { ...mainVariant(), withStorage: false },
    [`Node ${process.versions.node}`]: { ...mainVariant(), node: process.execPath },
  };
}

export function runJob(job, { node, withStorage } = mainVariant()) {
  const script = join(import.meta.dirname, "contestant.js");
  return JSON.parse(execFileSync(node, ["--expose-gc", script, JSON.stringify({ ...job, withStorage })]));
}

/** Each contestant's samples, summarized. They take turns, so that a slow spell of the machine hits them alike. */
export async function inTurns(contestants, rounds, sample, summarize = median) {
  const samples = contestants.map(() => []);
  for (let turn = 0; turn < rounds; turn++) {
    for (const [index, contestant] of contestants.entries()) samples[index].push(await sample(contestant));
  }
  return Object.fromEntries(contestants.map((contestant, index) => [contestant, summarize(samples[index])]));
}
