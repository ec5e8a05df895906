// A thread of a pool: it runs the tasks that it is sent, one at a time.
import { availableParallelism } from "node:os";
import { receiveMessageOnPort, type TransferListItem, workerData } from "node:worker_threads";
import { captureContext, isThenable, replaceBlockContext, runInContext } from "@ec/core/internal";
import { Backlog } from "../protocol/backlog.js";
import { sharedTime } from "../protocol/clock.js";
import {
  type Batch,
  BLOCKING_CHANGED,
  LOADED,
  LONG_IDLE,
  PRINTED,
  RETURNED,
  type Reply,
  ring,
  STARTED,
  type SupervisedData,
  THREW,
} from "../protocol/messages.js";
import { packThrow } from "../protocol/pack-throw.js";
import { Status } from "../protocol/status.js";
import { Tickets } from "../protocol/tickets.js";
import { transferLists } from "../protocol/transfer.js";
import { setAlarm } from "./alarm.js";
import { PoolBlockContext } from "./block-context.js";
import { redirect } from "./output.js";
import { loadTasks } from "./task-module.js";
import { callWithin } from "./time-limit.js";
import { nextCallback, nextTurn } from "./turns.js";

/** With one core, looking out would hold up the caller. */
const LOOKOUT_MILLIS = availableParallelism() > 1 ? 0.05 : 0;
// Kept from before the task module could fake it.
const now = performance.now.bind(performance);

const data = workerData as SupervisedData;
const { port, parcels, doorbell } = data;
const tickets = new Tickets(data.tickets);
const status = new Status(data.status);
const backlog = new Backlog(data.backlog);
const transfers = transferLists();

function reply(message: Reply, transfer?: readonly TransferListItem[]): void {
  port.postMessage(message, transfer);
  ring(doorbell);
}

for (const name of ["stdout", "stderr"] as const) {
  redirect(process[name], (chunk) => {
    backlog.add(chunk);
    reply([PRINTED, name, chunk]);
  });
}
const blockContext = new PoolBlockContext((isBlocking) => {
  if (status.writeBlocking(isBlocking)) reply([BLOCKING_CHANGED]);
});
replaceBlockContext(blockContext);
const findTask = await loadTasks(data.module, data.ownerFlags);
const batches: Batch[] = [];
let isWorking = false;
let cancelIdleAlarm: (() => void) | undefined;

function readParcel(): unknown[] {
  return receiveMessageOnPort(parcels)?.message;
}

function discardParcel(): void {
  try {
    readParcel();
  } catch {
    // Its task is no longer ours to fail.
  }
}

async function run([, name, inline, timeout, isTraced]: Batch[number]): Promise<void> {
  if (isTraced) reply([STARTED, sharedTime()]);
  try {
    const args = inline ?? readParcel();
    const task = findTask(name);
    const returned = timeout === undefined ? task(...args) : callWithin(timeout, status, () => task(...args));
    const value = isThenable(returned) ? await returned : returned;
    blockContext.endTask();
    reply(isTraced ? [RETURNED, value, sharedTime()] : [RETURNED, value], transfers.get(value as object));
  } catch (error) {
    blockContext.endTask();
    reply(isTraced ? [THREW, packThrow(error), sharedTime()] : [THREW, packThrow(error)]);
  }
}

/** A caller that blocks usually calls again at once. Looking out for that, briefly, halves the time of a call. */
function lookOut(): Batch | undefined {
  const end = now() + LOOKOUT_MILLIS;
  let received = receiveMessageOnPort(port);
  while (received === undefined && now() < end) received = receiveMessageOnPort(port);
  return received?.message;
}

async function work(batch: Batch): Promise<void> {
  for (const [index, task] of batch.entries()) {
    const [ticket, , inline] = task;
    if (tickets.claim(ticket)) {
      status.isAtRest = false;
      // In a context of its own, so that a store which it enters does not pass to the next.
      await runInContext(captureContext(), run, task);
      // A rejection that it left behind ends the thread here, and not under the next task.
      await nextCallback(batch.length - index);
    } else if (inline === undefined) discardParcel();
  }
}

/** Only the owner may retire this thread: a task could be on its way. */
function startIdling(): void {
  if (data.idleTimeout !== undefined) cancelIdleAlarm = setAlarm(data.idleTimeout, () => reply([LONG_IDLE]));
}

async function workUntilIdle(): Promise<void> {
  isWorking = true;
  cancelIdleAlarm?.();
  while (batches.length > 0) {
    for (let batch = batches.shift(); batch; batch = batches.shift() ?? lookOut()) await work(batch);
    // A future's lost failure is reported a turn after it came about.
    await nextTurn();
  }
  isWorking = false;
  status.isAtRest = true;
  startIdling();
}

port.on("message", (batch: Batch) => {
  batches.push(batch);
  if (!isWorking) void workUntilIdle();
});
reply([LOADED]);
startIdling();
