// The load on guarded-server.js. It uses raw sockets, since Node's HTTP client costs more than the server does.
import { connect } from "node:net";

const CONNECTIONS = 64;
const { port, failEvery, warmUp, sample } = JSON.parse(process.argv[2]);
const from = performance.now() + warmUp;
const until = from + sample;
const latencies = [];
let answered = 0;
let lastId = 0;

/** One request at a time, until the sample is over. */
function keepAsking(resolve, reject) {
  const socket = connect({ host: "127.0.0.1", port, noDelay: true }, ask);
  let id;
  let askedAt;
  let reply;

  function ask() {
    id = ++lastId;
    reply = "";
    askedAt = performance.now();
    socket.write(`GET /${id} HTTP/1.1\r\nHost: localhost\r\n\r\n`, "latin1");
  }

  socket.on("data", (chunk) => {
    reply += chunk.toString("latin1");
    // The server ends each body so.
    if (!reply.endsWith(";")) return;
    const now = performance.now();
    const body = `${id} ${failEvery > 0 && id % failEvery === 0 ? 2 : 1};`;
    if (!reply.startsWith("HTTP/1.1 200") || !reply.endsWith(`\r\n\r\n${body}`)) {
      return reject(new Error(`expected "${body}", and got ${JSON.stringify(reply)}`));
    }
    if (now >= from) latencies.push(now - askedAt);
    if (now >= from && now < until) answered++;
    if (now < until) return ask();
    resolve();
    socket.destroy();
  });
  socket.setTimeout(10_000, () => reject(new Error(`request ${id} got no whole answer: ${JSON.stringify(reply)}`)));
  socket.on("error", reject).on("close", () => reject(new Error("the server closed a connection")));
}

await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(keepAsking)));
const p99 = Float64Array.from(latencies).sort()[Math.ceil(0.99 * latencies.length) - 1];
console.log(JSON.stringify({ rate: answered / (sample / 1000), p99 }));
