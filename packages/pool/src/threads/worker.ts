// A thread of a pool: it runs the tasks that it is sent, one at a time.
import { type TransferListItem, workerData } from "node:worker_threads";
import { isThenable, replaceBlockContext } from "@ec/core/internal";
import {
  type Batch,
  BLOCKING,
  LOADED,
  PRINTED,
  RETURNED,
  type Reply,
  ring,
  THREW,
  type WorkerData,
} from "../protocol/messages.js";
import { packThrow } from "../protocol/pack-throw.js";
import { Tickets } from "../protocol/tickets.js";
import { transferLists } from "../protocol/transfer.js";
import { PoolBlockContext } from "./block-context.js";
import { loadTasks } from "./task-module.js";

const { module, port, doorbell, tickets: slots } = workerData as WorkerData;
const tickets = new Tickets(slots);
const transfers = transferLists();

function reply(message: Reply, transfer?: readonly TransferListItem[]): void {
  port.postMessage(message, transfer);
  ring(doorbell);
}

/** Node's own forwarding needs both event loops to turn, and loses what is unsent when a thread ends. */
function forwardOutput(stream: "stdout" | "stderr"): void {
  process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const [encoding] = rest;
    const isEncoded = typeof chunk === "string" && typeof encoding === "string";
    reply([PRINTED, stream, isEncoded ? Buffer.from(chunk, encoding as BufferEncoding) : chunk]);
    const callback = rest.at(-1);
    if (typeof callback === "function") process.nextTick(callback, null);
    return true;
  };
}

forwardOutput("stdout");
forwardOutput("stderr");
const blockContext = new PoolBlockContext((isBlocking) => reply([BLOCKING, isBlocking]));
replaceBlockContext(blockContext);
const findTask = await loadTasks(module);
const batches: Batch[] = [];

async function work(): Promise<void> {
  for (let batch = batches[0]; batch !== undefined; batches.shift(), batch = batches[0]) {
    for (let at = 1, ticket = batch[0]; at < batch.length; at += 2, ticket++) {
      if (!tickets.claim(ticket)) continue;
      try {
        const returned = findTask(batch[at] as string)(...(batch[at + 1] as unknown[]));
        const value = isThenable(returned) ? await returned : returned;
        blockContext.endTask();
        reply([RETURNED, ticket, value], transfers.get(value as object));
      } catch (error) {
        blockContext.endTask();
        reply([THREW, ticket, packThrow(error)]);
      }
    }
  }
}

port.on("message", (batch: Batch) => {
  if (batches.push(batch) === 1) void work();
});
reply([LOADED]);
