import { IllegalStateError } from "@ec/core";
import { afterReal, realNow } from "../../../platform/real-timers.js";
import type { Admin } from "../wire/admin.js";
import { REPLY_TIMEOUT } from "../wire/server-connection.js";
import type { ClientConnection } from "./client-connection.js";

const LONGEST_PAUSE = 20;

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
    const [stuck] = running;
    if (stuck?.backend.isBusy && realNow() - start > REPLY_TIMEOUT)
      throw silence(stuck, pids[busy.indexOf(stuck)] ?? []);
  }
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
