// The thread that owns a pool's workers. Node tells of a worker's death only through its parent's event loop, and the
// owner's stands still under Await.
import { Worker, workerData } from "node:worker_threads";
import { type Exit, type Order, ring, type SupervisorData, type WorkerData } from "../protocol/messages.js";
import { type PackedThrow, packThrow } from "../protocol/pack-throw.js";
import { PATIENCE, Status } from "../protocol/status.js";

const { port, doorbell, workerScript, resourceLimits } = workerData as SupervisorData;
const workers = new Map<number, { worker: Worker; status: Status }>();

function announce(exit: Exit): void {
  workers.delete(exit.id);
  port.postMessage(exit);
  ring(doorbell);
}

/** A worker inherits ours. Given an `env` option instead, Node would refuse some flags in NODE_OPTIONS. */
function adoptEnv(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
}

function start(id: number, data: WorkerData): void {
  try {
    const transferList = [data.port, data.parcels];
    const worker = new Worker(workerScript, { eval: true, workerData: data, transferList, resourceLimits });
    let thrown: PackedThrow | undefined;
    worker.on("error", (error) => {
      thrown ??= packThrow(error);
    });
    worker.on("exit", (code) => announce({ id, code, thrown }));
    workers.set(id, { worker, status: new Status(data.status) });
  } catch (error) {
    announce({ id, code: 1, thrown: packThrow(error) });
  }
}

/** Ends a worker once it is at rest, or after about `patience` milliseconds. */
function stop(id: number, patience: number): void {
  const found = workers.get(id);
  if (found === undefined) return;
  if (patience === 0 || found.status.isAtRest) void found.worker.terminate();
  else setTimeout(stop, 1, id, patience - 1);
}

port.on("message", (order: Order) => {
  if (order.kind === "start") {
    adoptEnv(order.env);
    start(order.id, order.data);
  } else stop(order.id, order.kind === "retire" ? PATIENCE : 0);
});
