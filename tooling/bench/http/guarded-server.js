// A loopback HTTP server that guards each request's call to a backend, under load from another process.
import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";

const UNGUARDED = "no guard, no failures";
const FAIL_EVERY = 50;

/** Each gives a limit of 10, around three attempts with a first wait of 1 ms, around a timeout of a second. */
const guards = {
  async "@ec"() {
    const { retry, timeout } = await import("@ec/scheduler");
    const limit = new (await import("@ec/sequential")).BoundedExecutionContext(10);
    return (call) => limit.run(() => retry(() => timeout(call(), 1000), { maxAttempts: 3, delay: 1 }));
  },
  async "p-limit, p-retry, p-timeout"() {
    const { default: pRetry } = await import("p-retry");
    const { default: pTimeout } = await import("p-timeout");
    const limit = (await import("p-limit")).default(10);
    return (call) => limit(() => pRetry(() => pTimeout(call(), { milliseconds: 1000 }), { retries: 2, minTimeout: 1 }));
  },
  [UNGUARDED]: () => (call) => call(),
};

/** Requests a second, and the 99th percentile of latency in milliseconds. */
async function measure(contestant, lengths) {
  const guard = await guards[contestant]();
  const failEvery = contestant === UNGUARDED ? 0 : FAIL_EVERY;
  const requests = new AsyncLocalStorage();

  // It knows its request only from the store, so a guard that loses async context gives wrong answers.
  async function backend() {
    await new Promise((resolve) => setImmediate(resolve));
    const request = requests.getStore();
    if (++request.attempts === 1 && failEvery > 0 && request.id % failEvery === 0) throw new Error("try again");
    return `${request.id} ${request.attempts};`;
  }

  async function answer(response) {
    try {
      response.end(await guard(backend));
    } catch (error) {
      response.statusCode = 500;
      response.end(`${error};`);
    }
  }

  const server = createServer(({ url }, response) => {
    requests.run({ id: Number(url.slice(1)), attempts: 0 }, answer, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const job = JSON.stringify({ port: server.address().port, failEvery, ...lengths });
    const { stdout } = await promisify(execFile)(process.execPath, [join(import.meta.dirname, "client.js"), job]);
    return JSON.parse(stdout);
  } finally {
    server.close().closeAllConnections();
  }
}

export const guardedServer = {
  title: "HTTP requests from 64 connections, each in a limit of 10 around `retry` around `timeout`; 2% fail once",
  contestants: Object.keys(guards),
  measure,
};
