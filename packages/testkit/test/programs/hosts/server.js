import { createServer } from "node:http";
import { env } from "node:process";
import { setTimeout as wait } from "node:timers/promises";
import { next } from "./counter.cjs";
import { name } from "./name.js";

await wait(1000);
process.on("SIGTERM", () => {});

createServer(async (request, reply) => {
  if (request.url === "/exit") process.exit(3);
  const late = await import("./name.js");
  reply.end(`${name} ${late.name} ${env.NAME} ${next()}`);
}).listen(process.env.PORT);
