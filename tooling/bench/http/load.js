// Keeps the server on a loopback port busy, from a process of its own. It ends when the server does.
import { Agent, get } from "node:http";

const CLIENTS = 16;
const options = { host: "127.0.0.1", port: Number(process.argv[2]), agent: new Agent({ keepAlive: true }) };

function request() {
  get(options, (response) => response.resume().on("end", request)).on("error", () => process.exit());
}

for (let client = 0; client < CLIENTS; client++) request();
