// The thread that owns a pool's workers. Node tells of a worker's death only through its parent's event loop, and the
// owner's stands still under Await.
import { Worker, workerData } from "node:worker_threads";
import {
  type Exit,
  type Expiry,
  type Order,
  ring,
  type SupervisedData,
  type SupervisorData,
  type WorkerData,
} from "../protocol/messages.js";
import { type PackedThrow, packThrow } from "../protocol/pack-throw.js";
import { PATIENCE, Status } from "../protocol/status.js";
import { ownFlags, prepareLaunch } from "./launch.js";
import { enforceTimeLimits } from "./watchdog.js";

const { port, doorbell, workerScript, launch } = workerData as SupervisorData;
const workers = new Map<number, { worker: Worker; status: Status }>();

function tell(news: Exit | Expiry): void {
  port.postMessage(news);
  ring(doorbell);
}

function announce(exit: Exit): void {
  workers.delete(exit.id);
  tell(exit);
}

function expire(id: number): void {
  stop(id, 0);
  tell({ expired: id });
}

function start(id: number, data: WorkerData, ownerEnv: NodeJS.ProcessEnv): void {
  try {
    const options = prepareLaunch(launch, ownerEnv);
    const workerData: SupervisedData = { ...data, ownerFlags: ownFlags() };
    const worker = new Worker(workerScript, {
      ...options,
      eval: true,
      workerData,
      transferList: [data.port, data.parcels],
    });
    const status = new Status(data.status);
    enforceTimeLimits(worker, status, () => expire(id));
    let thrown: PackedThrow | undefined;
    worker.on("error", (error) => {
      thrown ??= packThrow(error);
    });
    worker.on("exit", (code) => announce({ id, code, thrown }));
    workers.set(id, { worker, status });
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
  if (order.kind === "start") start(order.id, order.data, order.env);
  else stop(order.id, order.kind === "retire" ? PATIENCE : 0);
});
