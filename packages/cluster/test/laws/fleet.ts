import { setTimeout as sleep } from "node:timers/promises";
import { Cluster } from "@ec/cluster";
import { expect, onTestFinished } from "vitest";

export { sleep };

let fleets = 0;

/** Clusters in a namespace of their own, which are shut down with the test. It must take whatever they report. */
export function fleetOn(store) {
  const namespace = `fleet ${process.pid} ${fleets++}`;
  const clusters = [];
  const reports = [];
  onTestFinished(async () => {
    for (const cluster of clusters) cluster.shutdownNow();
    await Promise.all(clusters.map((cluster) => cluster.awaitTermination()));
    expect(reports).toEqual([]);
  });
  async function join(options = {}) {
    const cluster = await Cluster.connect(store(), { namespace, reporter: (error) => reports.push(error), ...options });
    clusters.push(cluster);
    return cluster;
  }
  return {
    join,
    reports,
    namespace,
    of: (count, options) => Promise.all(Array.from({ length: count }, () => join(options))),
  };
}

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}

/** Takes a place through `run(task)`, and keeps it until `release`. */
export async function hold(run) {
  const [started, released] = [gate(), gate()];
  const done = run((given = {}) => {
    started.open(given);
    return released;
  });
  const { token, signal } = await Promise.race([started, done]);
  const release = () => {
    released.open("released");
    return done;
  };
  onTestFinished(() => released.open());
  return { token, signal, release };
}

export function until(condition) {
  return expect.poll(condition, { interval: 5, timeout: 20_000 }).toBeTruthy();
}

/** Waits until the store has `count` tickets that wait. */
export function queued(cluster, count) {
  return until(async () => (await cluster.inspect()).flatMap(({ waiting }) => waiting).length === count);
}

/** Stops this whole process, as a long garbage collection would. */
export function freeze(millis) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}

/** Makes tasks that take a moment, and counts the most that ran at once. */
export function overlaps() {
  let running = 0;
  const meter = {
    most: 0,
    async task(millis = 1) {
      meter.most = Math.max(meter.most, ++running);
      await sleep(millis);
      running--;
    },
  };
  return meter;
}
