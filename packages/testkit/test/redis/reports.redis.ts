import assert from "node:assert";
import { failureOf } from "@ec/test-support";
import { explore } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import { afterAll, expect, test } from "vitest";
import { firstScreen, placeOf, stepsOnPage } from "../programs/reports/reading.js";

const SERVER = new URL("../programs/reports/stock-server.js", import.meta.url);
const USERS = ["ann", "bob"];

const service = await redis();
afterAll(() => service.close());

test.each([
  ["ioredis", "host", ["api-1", "api-2"]],
  ["ioredis", "host", ["api"]],
  ["ioredis", "spawn", ["api"]],
  ["node-redis", "spawn", ["api-1", "api-2"]],
  ["node-redis", "host", ["api"]],
  ["node-redis", "spawn", ["api"]],
])(
  "with %s and sim.%s of %j, the racing commands of a long run are on the first screen",
  async (driver, start, names) => {
    const body = async (sim) => {
      const hosts = [];
      const env = { REDIS_URL: service.url, DRIVER: driver };
      for (const name of names) hosts.push(await sim[start](name, SERVER, { env }));
      const replies = await Promise.all(
        USERS.map((user, at) => fetch(`${hosts[at % hosts.length].url}/buy/${user}`, { method: "POST" })),
      );
      assert(
        replies.some(({ status }) => status === 409),
        "both succeeded",
      );
    };
    const error = await failureOf(explore(body, { services: [service], seed: 1 }));
    expect(error.trace.length).toBeGreaterThan(300);
    const [check, act] = [placeOf(SERVER, "check"), placeOf(SERVER, "act")];
    expect(firstScreen(error)).toEqual(
      USERS.map((user) =>
        expect.stringMatching(`^POST /buy/${user} on api.*GET stock:7 at \\S*${check} .*SET stock:7 0 at \\S*${act}`),
      ),
    );
    const sessions = stepsOnPage(error).filter(({ label }) => label.includes("session:"));
    expect(sessions).toHaveLength(168);
    expect(sessions.filter(({ label, heading }) => !heading.includes(/session:(\w+)/.exec(label)[1]))).toEqual([]);
  },
);
