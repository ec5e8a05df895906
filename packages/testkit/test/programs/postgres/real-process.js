import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** Starts a server with no testkit, on a free port. Resolves once it listens. */
export async function startProcess(file, env) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const child = spawn(process.execPath, [fileURLToPath(file)], { env: { ...process.env, ...env, PORT: port } });
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").catch(() => false);
    socket.destroy();
    if (isUp) return { child, url: `http://127.0.0.1:${port}` };
    await sleep(3);
  }
  throw new Error(`${file} did not start`);
}
