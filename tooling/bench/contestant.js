// Measures one contestant, and prints its result as JSON. main.js starts it with a job as JSON.
import { AsyncLocalStorage } from "node:async_hooks";
import { measure } from "mitata";
import { busyServer } from "./busy-server.js";
import { probes } from "./probes.js";
import { workloads } from "./workloads/index.js";

const { name, contestant, scale = 1, withStorage = false } = JSON.parse(process.argv[2]);

async function nanosPerOperation({ contestants, size: baseSize, operations = Number, expected = Number }) {
  const size = baseSize * scale;
  const answer = expected(size);
  const work = await contestants[contestant]();
  const sample = async () => {
    const result = await work(size);
    if (result !== answer) throw new Error(`${contestant} gave ${result} for ${name}, not ${answer}`);
  };
  for (const end = performance.now() + 400; performance.now() < end; ) await sample();
  const { p50 } = await measure(sample, { min_samples: 5, min_cpu_time: 1e9, warmup_samples: 0, batch_threshold: 0 });
  return p50 / operations(size);
}

function run() {
  if (name === "busyServer") return busyServer.measure();
  return name in probes ? probes[name].contestants[contestant]() : nanosPerOperation(workloads[name]);
}

console.log(JSON.stringify(await (withStorage ? new AsyncLocalStorage().run({}, run) : run())));
process.exit(0);
