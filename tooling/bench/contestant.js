// Measures one contestant, and prints its result as JSON. turns.js starts it with a job as JSON.
import { AsyncLocalStorage } from "node:async_hooks";
import { measure } from "mitata";
import { busyServer } from "./http/busy-server.js";
import { guardedServer } from "./http/guarded-server.js";
import { probes } from "./probes.js";
import { workloads } from "./workloads/index.js";

const { name, contestant, lengths, scale = 1, withStorage = false } = JSON.parse(process.argv[2]);

async function nanosPerOperation({ contestants, size: baseSize, operations = Number, expected = Number }) {
  const size = baseSize * scale;
  const answer = expected(size);
  const work = await contestants[contestant]();
  const sample = async () => {
    const result = await work(size);
    if (result !== answer) throw new Error(`${contestant} gave ${result} for ${name}, not ${answer}`);
  };
  for (const end = performance.now() + lengths.warmUp; performance.now() < end; ) await sample();
  const settings = { min_samples: 5, min_cpu_time: lengths.sample * 1e6, warmup_samples: 0, batch_threshold: 0 };
  const { p50 } = await measure(sample, settings);
  return p50 / operations(size);
}

function run() {
  if (name === "busyServer") return busyServer.measure();
  if (name === "guardedServer") return guardedServer.measure(contestant, lengths);
  return name in probes ? probes[name].contestants[contestant]() : nanosPerOperation(workloads[name]);
}

console.log(JSON.stringify(await (withStorage ? new AsyncLocalStorage().run({}, run) : run())));
process.exit(0);
