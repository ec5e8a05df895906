// What Linux tells of a process. Elsewhere these find nothing.
import { builtin } from "@ec/core/internal";

const { readdirSync, readFileSync, readlinkSync } = builtin("node:fs") as typeof import("node:fs");

function orElse<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** How many milliseconds in all it has waited for a core. */
export function timeKeptWaiting(pid: number | undefined): number {
  return orElse(0, () => Number(readFileSync(`/proc/${pid}/schedstat`, "utf8").split(" ")[1]) / 1e6 || 0);
}

/** Whether it has a real TCP or UDP socket. */
export function hasRealSocket(pid: number | undefined): boolean {
  const folder = `/proc/${pid}/fd`;
  const targets = new Set(
    orElse([], () => readdirSync(folder)).map((name) => orElse("", () => readlinkSync(`${folder}/${name}`))),
  );
  // One is its channel.
  if ([...targets].filter((target) => target.startsWith("socket:")).length < 2) return false;
  const rows = ["tcp", "tcp6", "udp", "udp6"].flatMap((table) =>
    orElse("", () => readFileSync(`/proc/${pid}/net/${table}`, "utf8")).split("\n"),
  );
  return rows.some((row) => targets.has(`socket:[${row.trim().split(/\s+/)[9]}]`));
}
