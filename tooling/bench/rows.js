// The lines of the workloads and probes that run in one process.
import { probes } from "./probes.js";
import { lines, ratioCells, round, time, verdict } from "./report.js";
import { inTurns, otherVariants, runJob } from "./turns.js";
import { workloads } from "./workloads/index.js";

function byContestant(name, { contestants }, { rounds, lengths }, variant) {
  const sample = (contestant) => runJob({ name, contestant, lengths: lengths.local }, variant);
  return inTurns(Object.keys(contestants), rounds, sample);
}

async function speed(name, options) {
  const workload = workloads[name];
  const { "@ec": ours, ...peers } = await byContestant(name, workload, options);
  const elsewhere = [];
  for (const variant of Object.values(otherVariants(options))) {
    elsewhere.push(await byContestant(name, workload, options, variant));
  }
  const peerCells = Object.entries(peers).map(([peer, theirs]) => [
    peer,
    time(theirs),
    ...ratioCells(theirs / ours, workload.floors[peer]),
    ...elsewhere.map((figures) => `${round(figures[peer] / figures["@ec"])}×`),
  ]);
  const all = lines(workload.title, time(ours), peerCells);
  return workload.scales && !options.isMainOnly ? [...all, await tenfold(name, options)] : all;
}

async function tenfold(name, { rounds, lengths }) {
  const sample = (scale) => runJob({ name, contestant: "@ec", scale, lengths: lengths.local });
  const { 1: small, 10: large } = await inTurns([1, 10], rounds, sample);
  const cost = `${round(large / small)}× the cost${verdict(large / small <= 2)}`;
  return ["At ten times the size", cost, "", "", "", "At most 2×"];
}

async function probe(name, options) {
  const { title, unit, holds } = probes[name];
  const figures = await byContestant(name, probes[name], options);
  const { "@ec": ours, ...peers } = figures;
  const peerCells = Object.entries(peers).map(([peer, theirs]) => [peer, `${round(theirs)} ${unit}`]);
  return lines(title, `${round(ours)} ${unit}${verdict(holds?.(figures) ?? true)}`, peerCells);
}

export const speedRows = (...names) =>
  names.map((name) => ({ names: [name], hasVariants: true, measure: (options) => speed(name, options) }));

export const probeRows = (...names) =>
  names.map((name) => ({ names: [name], isSlow: true, measure: (options) => probe(name, options) }));
