// The thread that owns a pool's workers. Node tells of a worker's death only through its parent's event loop, and the
// owner's stands still under Await.
import { Worker, workerData } from "node:worker_threads";
import { type Exit, type Order, ring, type SupervisorData } from "../protocol/messages.js";
import { type PackedThrow, packThrow } from "../protocol/pack-throw.js";

const { port, doorbell, workerScript, resourceLimits } = workerData as SupervisorData;
const workers = new Map<number, Worker>();

function announce(exit: Exit): void {
  workers.delete(exit.id);
  port.postMessage(exit);
  ring(doorbell);
}

port.on("message", ({ id, data }: Order) => {
  if (data === undefined) {
    void workers.get(id)?.terminate();
    return;
  }
  try {
    const worker = new Worker(workerScript, {
      eval: true,
      workerData: data,
      transferList: [data.port],
      resourceLimits,
    });
    let thrown: PackedThrow | undefined;
    worker.on("error", (error) => {
      thrown ??= packThrow(error);
    });
    worker.on("exit", (code) => announce({ id, code, thrown }));
    workers.set(id, worker);
  } catch (error) {
    announce({ id, code: 1, thrown: packThrow(error) });
  }
});
