import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runtimeBinary } from "@ec/runtimes";
import { busyServer } from "./busy-server.js";
import { probes } from "./probes.js";
import { workloads } from "./workloads/index.js";

const NAMES = Object.keys({ ...workloads, ...probes, busyServer });
const HELP = `pnpm bench [--rounds N] [--quick] [name ...]

Prints Markdown tables, and exits with 1 if a target is missed. The targets are for Node 24 with an
AsyncLocalStorage store active.
  --rounds N   how often each contestant takes its turn (default 3)
  --quick      only Node 24 with a store, and no tenfold sizes
  names        ${NAMES.join(", ")}`;

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" }, quick: { type: "boolean" }, help: { type: "boolean" } },
});
const isUnderstood = Number(flags.rounds) >= 1 && names.every((name) => NAMES.includes(name));
if (flags.help || !isUnderstood) {
  console.log(HELP);
  process.exit(isUnderstood ? 0 : 2);
}

const chosen = (all) => Object.entries(all).filter(([name]) => names.length === 0 || names.includes(name));
const line = (cells) => `| ${cells.join(" | ")} |`;
const round = (number) => Number(number.toPrecision(3)).toLocaleString("en");
const time = (nanos) => {
  const [unit, size] = nanos < 1e3 ? ["ns", 1] : nanos < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${round(nanos / size)} ${unit}`;
};

/** Returns the way to print a row. A table without rows is left out. */
function table(title, ...headings) {
  let isStarted = false;
  return (...cells) => {
    if (!isStarted) console.log(`\n${title}\n\n${line(headings)}\n${line(headings.map(() => "---"))}`);
    isStarted = true;
    console.log(line(cells));
  };
}

function verdict(holds) {
  if (!holds) process.exitCode = 1;
  return holds ? "" : " **missed**";
}

const MAIN = { node: runtimeBinary("node"), withStorage: true };
const median = (figures) => figures.sort((a, b) => a - b)[figures.length >> 1];

function runJob(job, { node, withStorage } = MAIN) {
  const script = fileURLToPath(new URL("./contestant.js", import.meta.url));
  return JSON.parse(execFileSync(node, ["--expose-gc", script, JSON.stringify({ ...job, withStorage })]));
}

/** The median for each job. The jobs take turns, so that a slow spell of the machine hits them alike. */
function medians(jobs, variant) {
  const samples = jobs.map(() => []);
  for (let turn = 0; turn < flags.rounds; turn++) {
    for (const [index, job] of jobs.entries()) samples[index].push(runJob(job, variant));
  }
  return samples.map(median);
}

function byContestant(name, { contestants }, variant) {
  const jobs = Object.keys(contestants).map((contestant) => ({ name, contestant }));
  return Object.fromEntries(medians(jobs, variant).map((figure, index) => [jobs[index].contestant, figure]));
}

const variants = {
  "No store": { node: MAIN.node },
  [`Node ${process.versions.node}`]: { ...MAIN, node: process.execPath },
};
const others = flags.quick ? {} : variants;
const version = execFileSync(MAIN.node, ["--print", "process.versions.node"], { encoding: "utf8" }).trim();
console.log(`Node ${version} with a store, ${cpus().length} × ${cpus()[0].model}, ${round(totalmem() / 2 ** 30)} GiB`);

const speedRow = table("Speed", "Work", "@ec", "Peer", "Its time", "Ratio", "Floor", ...Object.keys(others));
for (const [name, workload] of chosen(workloads)) {
  const { "@ec": ours, ...peers } = byContestant(name, workload);
  const elsewhere = Object.values(others).map((variant) => byContestant(name, workload, variant));
  for (const [index, [peer, theirs]] of Object.entries(peers).entries()) {
    const floor = workload.floors[peer];
    const ratio = `${round(theirs / ours)}×${verdict(theirs / ours >= (floor ?? 0))}`;
    const ratios = elsewhere.map((figures) => `${round(figures[peer] / figures["@ec"])}×`);
    const own = index === 0 ? [workload.title, time(ours)] : ["", ""];
    speedRow(...own, peer, time(theirs), ratio, floor ? `${floor}×` : "", ...ratios);
  }
}

if (!flags.quick) {
  const scaleRow = table("Ten times the size", "Work", "Cost for each operation, at most 2×");
  for (const [name, { title }] of chosen(workloads).filter(([, { scales }]) => scales)) {
    const [small, large] = medians([1, 10].map((scale) => ({ name, contestant: "@ec", scale })));
    scaleRow(title, `${round(large / small)}×${verdict(large / small <= 2)}`);
  }
}

const probeRow = table("Memory and timing", "Measure", "Figures");
for (const [name, probe] of chosen(probes)) {
  const figures = byContestant(name, probe);
  const listed = Object.entries(figures).map(([contestant, figure]) => `${contestant} ${round(figure)} ${probe.unit}`);
  probeRow(probe.title, listed.join(", ") + verdict(probe.holds?.(figures) ?? true));
}

for (const [name, { title, ceiling }] of chosen({ busyServer })) {
  const serverRow = table(title, "Timer", "Figure", "@ec", "setTimeout", `Ours over theirs, at most ${ceiling}×`);
  const turns = Array.from({ length: Math.ceil(flags.rounds) }, () => runJob({ name }));
  for (const kind of Object.keys(turns[0])) {
    for (const [key, figure] of Object.entries({ median: "Median", p99: "99th percentile", worst: "Worst" })) {
      const [ours, theirs] = ["@ec", "setTimeout"].map((who) => median(turns.map((turn) => turn[kind][who][key])));
      const ratio = `${round(ours / theirs)}×${verdict(ours / theirs <= ceiling)}`;
      serverRow(key === "median" ? `\`${kind}\`` : "", figure, time(ours * 1e6), time(theirs * 1e6), ratio);
    }
  }
}
