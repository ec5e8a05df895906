import { freePort, startOwnServer } from "@ec/testkit/internal";
import { controlsOf, withKeeper } from "./lifetime.js";

/** Starts the `redis-server` on PATH, which saves nothing unless `args` such as ["--appendonly", "yes"] say so. */
export function startRedis({ args = [] } = {}) {
  return withKeeper(async (keeper) => {
    // The default, 10,000 above the server's port, may be out of range.
    const bus = args.includes("--cluster-enabled") ? ["--cluster-port", String(await freePort())] : [];
    return controlsOf(await startOwnServer(keeper, [...bus, ...args]), { crash: "SIGKILL", stop: "SIGTERM" });
  });
}
