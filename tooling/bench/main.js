import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runtimeBinary } from "@ec/runtimes";
import { probes } from "./probes.js";
import { workloads } from "./workloads/index.js";

const HELP = `pnpm bench [--rounds N] [--quick] [name ...]

Prints Markdown tables, and exits with 1 if a target is missed.
  --rounds N   how often each contestant takes its turn (default 3)
  --quick      only this Node without AsyncLocalStorage, and no tenfold sizes
  names        ${Object.keys({ ...workloads, ...probes }).join(", ")}`;

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" }, quick: { type: "boolean" }, help: { type: "boolean" } },
});
const isUnderstood = Number(flags.rounds) >= 1 && names.every((name) => name in workloads || name in probes);
if (flags.help || !isUnderstood) {
  console.log(HELP);
  process.exit(isUnderstood ? 0 : 2);
}

const chosen = (all) => Object.entries(all).filter(([name]) => names.length === 0 || names.includes(name));
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const round = (number) => Number(number.toPrecision(3)).toLocaleString("en");
const time = (nanos) => {
  const [unit, size] = nanos < 1e3 ? ["ns", 1] : nanos < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${round(nanos / size)} ${unit}`;
};

function table(title, ...headings) {
  console.log(`\n${title}\n`);
  row(...headings);
  row(...headings.map(() => "---"));
}

function verdict(holds) {
  if (!holds) process.exitCode = 1;
  return holds ? "" : " **missed**";
}

/** The median for each job. The jobs take turns, so that a slow spell of the machine hits them alike. */
function medians(jobs, node = process.execPath) {
  const script = fileURLToPath(new URL("./contestant.js", import.meta.url));
  const samples = jobs.map(() => []);
  for (let turn = 0; turn < flags.rounds; turn++) {
    for (const [index, job] of jobs.entries()) {
      samples[index].push(Number(execFileSync(node, ["--expose-gc", script, JSON.stringify(job)])));
    }
  }
  return samples.map((figures) => figures.sort((a, b) => a - b)[figures.length >> 1]);
}

function byContestant(name, { contestants }, { node, withStorage } = {}) {
  const jobs = Object.keys(contestants).map((contestant) => ({ name, contestant, withStorage }));
  return Object.fromEntries(medians(jobs, node).map((figure, index) => [jobs[index].contestant, figure]));
}

const others = flags.quick ? {} : { "With a store": { withStorage: true }, "Node 24": { node: runtimeBinary("node") } };
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, ${round(totalmem() / 2 ** 30)} GiB`);

table("Speed", "Work", "@ec", "Peer", "Its time", "Ratio", "Floor", ...Object.keys(others));
for (const [name, workload] of chosen(workloads)) {
  const { "@ec": ours, ...peers } = byContestant(name, workload);
  const elsewhere = Object.values(others).map((variant) => byContestant(name, workload, variant));
  for (const [index, [peer, theirs]] of Object.entries(peers).entries()) {
    const floor = workload.floors[peer];
    const ratio = `${round(theirs / ours)}×${verdict(theirs / ours >= (floor ?? 0))}`;
    const ratios = elsewhere.map((figures) => `${round(figures[peer] / figures["@ec"])}×`);
    const own = index === 0 ? [workload.title, time(ours)] : ["", ""];
    row(...own, peer, time(theirs), ratio, floor ? `${floor}×` : "", ...ratios);
  }
}

if (!flags.quick) {
  table("Ten times the size", "Work", "Cost for each operation, at most 2×");
  for (const [name, { title }] of chosen(workloads).filter(([, { scales }]) => scales)) {
    const [small, large] = medians([1, 10].map((scale) => ({ name, contestant: "@ec", scale })));
    row(title, `${round(large / small)}×${verdict(large / small <= 2)}`);
  }
}

table("Memory and timing", "Measure", "Figures");
for (const [name, probe] of chosen(probes)) {
  const figures = byContestant(name, probe);
  const listed = Object.entries(figures).map(([contestant, figure]) => `${contestant} ${round(figure)} ${probe.unit}`);
  row(probe.title, listed.join(", ") + verdict(probe.holds?.(figures) ?? true));
}
