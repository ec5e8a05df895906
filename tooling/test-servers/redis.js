import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort, startOwnServer, startServer } from "@ec/testkit/internal";
import { controlsOf, withSupervisor } from "./lifetime.js";

/** Starts the `redis-server` on PATH, which saves nothing unless `args` such as ["--appendonly", "yes"] say so. */
export function startRedis({ args = [] } = {}) {
  return withSupervisor(async (supervisor) => {
    // The default, 10,000 above the server's port, may be out of range.
    const bus = args.includes("--cluster-enabled") ? ["--cluster-port", String(await freePort())] : [];
    return controlsOf(await startOwnServer(supervisor, [...bus, ...args]), { crash: "SIGKILL", stop: "SIGTERM" });
  });
}

/**
 * Starts a Sentinel that watches the Redis on `primaryPort` of loopback. `config` is further lines of its configuration,
 * in which the primary is called "main".
 */
export function startSentinel(primaryPort, { quorum = 1, config = [] } = {}) {
  return withSupervisor(async (supervisor) => {
    const cwd = await supervisor.makeFolder("ec-sentinel-");
    const file = join(cwd, "sentinel.conf");
    await writeFile(file, [`sentinel monitor main 127.0.0.1 ${primaryPort} ${quorum}`, ...config, ""].join("\n"));
    const server = await startServer(supervisor, (port) => ({
      command: "redis-server",
      args: [file, "--sentinel", "--port", String(port), "--bind", "127.0.0.1"],
      cwd,
      readyText: "+monitor master",
      stopSignal: "SIGKILL",
    }));
    return controlsOf({ ...server, url: `redis://127.0.0.1:${server.port}` }, { crash: "SIGKILL", stop: "SIGTERM" });
  });
}
