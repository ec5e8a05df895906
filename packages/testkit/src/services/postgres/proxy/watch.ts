import { IllegalStateError } from "@ec/core";
import { afterReal, realNow } from "../../../platform/real-timers.js";
import type { Admin } from "../wire/admin.js";
import type { Frame } from "../wire/frames.js";
import { REPLY_TIMEOUT } from "../wire/server-connection.js";
import type { ClientConnection } from "./client-connection.js";

const LONGEST_PAUSE = 20;
/** Real milliseconds for which any statement may work, so that a busy machine does not set off a short timeout. */
const SHORTEST_OVERRUN = 250;

/** Waits until each connection has its answer or is blocked by another, and leaves the blockers in its job. */
export async function untilQuiet(monitor: Admin, connections: readonly ClientConnection[]): Promise<void> {
  const start = realNow();
  const busyLinks = (): ClientConnection[] =>
    connections.filter(({ job, backend }) => job?.answer !== undefined && backend.isBusy);
  let running = busyLinks().filter(({ job }) => job?.blockers.length === 0);
  let lastReading = "";
  for (;;) {
    if (running.length > 0) await anyAnswer(running, Math.min(LONGEST_PAUSE, 1 + (realNow() - start) / 4));
    const busy = busyLinks();
    if (busy.length === 0) return;
    const rows = await monitor.query(
      `select array_to_string(pg_blocking_pids(pid) || pg_safe_snapshot_blocking_pids(pid), ' ')
        from unnest(array[${busy.map(({ backend }) => backend.pid)}]) pid`,
      REPLY_TIMEOUT,
    );
    const pids = rows.map(([list = ""]) => list.split(" ").filter(Boolean).map(Number));
    for (const [index, { job }] of busy.entries()) {
      if (job)
        job.blockers = connections.filter(
          (connection) => connection.isOpen && pids[index]?.includes(connection.backend.pid),
        );
    }
    running = busy.filter(({ job, backend }) => job?.blockers.length === 0 || !backend.isBusy);
    // The processes are not read at one instant, so two of them count as blocked only if a second reading agrees.
    const reading = running.length === 0 ? rows.join(";") : "";
    if (reading !== "" && (busy.length === 1 || reading === lastReading)) return;
    lastReading = reading;
    for (const { job, backend } of running) {
      if (job === undefined || job.hasOverrun || job.limits.isReal || !backend.isBusy) continue;
      if (realNow() - start < Math.max(job.limits.statement, SHORTEST_OVERRUN)) continue;
      job.hasOverrun = true;
      await monitor.query(`select pg_cancel_backend(${backend.pid})`);
    }
    const [stuck] = running;
    if (stuck?.backend.isBusy && realNow() - start > REPLY_TIMEOUT)
      throw silence(stuck, pids[busy.indexOf(stuck)] ?? []);
  }
}

/** Names the lock that `connection` waits for, beginning with its kind. */
export async function awaitedLock(monitor: Admin, { backend }: ClientConnection): Promise<string> {
  const rows = await monitor.query(`select locktype, relation, page, tuple, virtualxid, transactionid, classid, objid
    from pg_locks where pid = ${backend.pid} and not granted`);
  return String(rows);
}

/** For a statement that is bound to end by itself. */
export async function answerOf(connection: ClientConnection): Promise<Frame[]> {
  if (connection.backend.isBusy) await anyAnswer([connection], REPLY_TIMEOUT);
  if (connection.backend.isBusy) {
    throw new IllegalStateError(
      `gave up on Postgres after ${REPLY_TIMEOUT / 1000} s of real time: a statement has caught its timeout or cancellation and goes on waiting. The statement: ${connection.job?.batch.sql}`,
    );
  }
  return (await connection.job?.answer) ?? [];
}

function anyAnswer(connections: ClientConnection[], millis: number): Promise<void> {
  return new Promise((resolve) => {
    const cancel = afterReal(millis, resolve);
    for (const { job } of connections) void job?.answer?.then(cancel).then(resolve);
  });
}

function silence({ job }: ClientConnection, strangers: number[]): Error {
  const cause =
    strangers.length > 0
      ? "it waits for a lock that a connection from outside the run holds"
      : "it has neither answered nor is it blocked by a lock";
  return new IllegalStateError(
    `gave up on Postgres after ${REPLY_TIMEOUT / 1000} s of real time: ${cause}. The statement: ${job?.batch.sql}`,
  );
}
