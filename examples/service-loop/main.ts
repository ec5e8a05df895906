import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { poll } from "./poll.js";

// A server that answers most requests, fails some and ignores some.
const server = createServer((_request, response) => {
  const luck = Math.random();
  if (luck < 0.6) response.end("up");
  else if (luck < 0.8) response.writeHead(503).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

async function load(signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

const stop = new AbortController();
process.on("SIGINT", () => stop.abort());
console.log(`Polling ${url}. Ctrl-C stops.`);
await poll(load, console.log, stop.signal);
server.close();
server.closeAllConnections();
