// A thread of a pool: it runs the tasks that it is sent, one at a time.
import { availableParallelism } from "node:os";
import { receiveMessageOnPort, type TransferListItem, workerData } from "node:worker_threads";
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

const LOOKOUT_MILLIS = 0.05;
/** After this many, the thread's own timers and I/O get a turn. With one core, looking out would hold up the caller. */
const MOST_LOOKOUTS = availableParallelism() > 1 ? 32 : 0;
// Kept from before the task module could fake it.
const now = performance.now.bind(performance);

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

/** A caller that blocks usually calls again at once. Looking out for that, briefly, halves the time of a call. */
function lookOut(): Batch | undefined {
  const end = now() + LOOKOUT_MILLIS;
  let received = receiveMessageOnPort(port);
  while (received === undefined && now() < end) received = receiveMessageOnPort(port);
  return received?.message;
}

function nextBatch(lookoutsLeft: number): Batch | undefined {
  batches.shift();
  const spotted = batches.length === 0 && lookoutsLeft > 0 ? lookOut() : undefined;
  if (spotted !== undefined) batches.push(spotted);
  return batches[0];
}

async function work(): Promise<void> {
  for (let batch = batches[0], left = MOST_LOOKOUTS; batch !== undefined; batch = nextBatch(left--)) {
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
