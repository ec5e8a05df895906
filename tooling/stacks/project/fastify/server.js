import { spawn } from "node:child_process";
import { join } from "node:path";
import autoload from "@fastify/autoload";
import Fastify from "fastify";

const { COLLECTOR_PORT, PORT, WITH_CHILDREN } = process.env;

// Neither child ends by itself, and the shell has a child of its own.
if (WITH_CHILDREN) {
  spawn(process.execPath, ["-e", "setTimeout(() => {}, 600_000)"], { stdio: "ignore" }).unref();
  spawn("/bin/sh", ["-c", "sleep 600 & wait"], { stdio: "ignore" }).unref();
}

const transport = { target: join(import.meta.dirname, "transport.js"), options: { port: COLLECTOR_PORT } };
const app = Fastify({ logger: { transport } });
app.register(autoload, { dir: join(import.meta.dirname, "routes") });
await app.listen({ port: Number(PORT), host: "127.0.0.1" });
