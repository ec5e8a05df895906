// A mock of a rate-limited API. It counts calls as they arrive. Each limit is a token bucket, which refills in one span.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

export interface Limits {
  requests: number;
  tokens: number;
  spanMillis: number;
}

export interface Call {
  id: string;
  /** When it arrived, by `performance.now()`. */
  at: number;
  requests: 1;
  tokens: number;
  response: ServerResponse;
}

export interface Upstream extends AsyncDisposable {
  url: string;
  accepted: Call[];
  refused: Call[];
  /** The rate at which calls came, as a share of that limit. It is `NaN` until more than the limit has come. */
  shareOf(unit: Unit): number;
}

const UNITS = ["requests", "tokens"] as const;
type Unit = (typeof UNITS)[number];

const total = (calls: Call[], unit: Unit): number => calls.reduce((sum, call) => sum + call[unit], 0);

function streamAnswer({ response }: Call): void {
  response.writeHead(200, { "content-type": "text/plain" }).write("Hello, ");
  setTimeout(() => response.end("world"), 50);
}

export async function startUpstream(limits: Limits, answer: (call: Call) => void = streamAnswer): Promise<Upstream> {
  const accepted: Call[] = [];
  const refused: Call[] = [];
  const left = { requests: limits.requests, tokens: limits.tokens };
  let refilledAt = performance.now();

  function take(call: Call): boolean {
    const spans = (call.at - refilledAt) / limits.spanMillis;
    refilledAt = call.at;
    for (const unit of UNITS) left[unit] = Math.min(limits[unit], left[unit] + spans * limits[unit]);
    if (UNITS.some((unit) => call[unit] > left[unit])) return false;
    for (const unit of UNITS) left[unit] -= call[unit];
    return true;
  }

  const server = createServer(async (request, response) => {
    const body = (await json(request).catch(() => undefined)) as { tokens: number } | undefined;
    if (body === undefined) return response.writeHead(400).end();
    const id = String(request.headers["x-request-id"]);
    const call: Call = { id, at: performance.now(), requests: 1, tokens: body.tokens, response };
    const fits = take(call);
    (fits ? accepted : refused).push(call);
    return fits ? answer(call) : response.writeHead(429, { "retry-after": "1" }).end();
  });
  // Closing an idle connection can race with the next call on it.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");

  // A plain average would count the first burst, which waits for nothing. So from each call, this measures how long it
  // took until more than the limit had come.
  function shareOf(unit: Unit): number {
    let [used, millis] = [0, 0];
    for (const [from, first] of accepted.entries()) {
      const to = accepted.findIndex((_, index) => total(accepted.slice(from, index + 1), unit) > limits[unit]);
      if (to < 0) break;
      used += total(accepted.slice(from, to), unit);
      millis += (accepted[to] as Call).at - first.at;
    }
    return used / millis / (limits[unit] / limits.spanMillis);
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    accepted,
    refused,
    shareOf,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
