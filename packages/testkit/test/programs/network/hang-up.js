// A keep-alive agent sends a request on an idle connection just as the server is closing it.
import { once } from "node:events";
import http from "node:http";
import { setTimeout as wait } from "node:timers/promises";

const IDLE = 100;

export async function hangUp({ isFixed }) {
  // As a load balancer does, it closes idle connections and does not say when.
  const server = http.createServer((_, reply) => reply.end("ok")).setTimeout(IDLE);
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const agent = new http.Agent({ keepAlive: true });

  async function get() {
    const request = http.get({ host: "127.0.0.1", port: server.address().port, agent });
    try {
      await (await once(request, "response"))[0].toArray();
    } catch (error) {
      if (!(isFixed && request.reusedSocket && error.code === "ECONNRESET")) throw error;
      await get();
    }
  }

  try {
    await get();
    await wait(IDLE - 10);
    await get();
  } finally {
    agent.destroy();
    server.close();
  }
}
