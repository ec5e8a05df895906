import { IllegalStateError } from "@ec/core";
import { builtin, platformName } from "@ec/core/internal";
import { Patcher } from "../host/patches/patcher.js";
import { hasAsyncScopes } from "../virtual/scope.js";
import { patchChildren } from "./children.js";
import { noticeRealWork } from "./hooks.js";
import { patchLoaderThread } from "./loader-thread.js";
import { patchRealPromises } from "./promises.js";
import { patchSocketTimeouts } from "./socket-timeouts.js";
import { patchSockets } from "./sockets.js";

/** Has the real work of runs noted, as far as the runtime shows it. Returns the way to stop. */
export function watchRealWork(): () => void {
  const patcher = new Patcher();
  if (hasAsyncScopes()) patchRealPromises(patcher);
  if (platformName() !== "node" || !hasAsyncScopes()) return () => patcher.restore();
  checkInternals();
  patchSockets(patcher);
  patchSocketTimeouts(patcher);
  patchChildren(patcher);
  patchLoaderThread(patcher);
  const stopNoticing = noticeRealWork();
  return () => {
    stopNoticing();
    patcher.restore();
  };
}

function checkInternals(): void {
  const socket = builtin<typeof import("node:net")>("node:net")?.Socket.prototype;
  const child = builtin<typeof import("node:child_process")>("node:child_process")?.ChildProcess.prototype;
  const needed = [
    ...["_write", "_writev", "_unrefTimer", "_onTimeout"].map((key) => [socket, key] as const),
    [child, "spawn"] as const,
  ];
  const missing = needed.filter(([target, key]) => typeof Reflect.get(target ?? {}, key) !== "function");
  if (missing.length === 0) return;
  throw new IllegalStateError(
    `the testkit cannot watch real work on Node ${process.version}: its sockets or child processes have no ` +
      `${missing.map(([, key]) => key).join(", ")}. Upgrade @ec/testkit, or use Node 20 to 26.`,
  );
}
