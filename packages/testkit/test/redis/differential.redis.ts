// The same random commands go to the server directly and through a run. For a longer hunt, set EC_REDIS_SEEDS.
import { range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import { afterAll, describe, expect, test } from "vitest";
import { firstDifference, play } from "./differential/play.js";
import { sequence } from "./differential/sequences.js";
import { open } from "./differential/wire.js";

let dump: string;
const service = await redis({
  async setup(url) {
    const { send, close } = await open(url, 2);
    // Blocked commands then time out sooner on the real clock.
    for (const command of ["CONFIG SET hz 500", "SET dumped 7"]) await send(command);
    dump = (await send("DUMP dumped")).slice("$ ".length);
    await close();
  },
});
afterAll(() => service.close());

describe.each([2, 3])("in RESP%i, a run gets the server's replies and messages", (resp) => {
  test.each(range(Number(process.env.EC_REDIS_SEEDS ?? 3)))("under seed %i", async (seed) => {
    const start = Date.now();
    const steps = sequence(`${resp} ${seed}`, { length: 150, start, dump, isTracking: resp === 3 });
    const real = await play(service.url, resp, steps);
    const elapsed = Date.now() - start;
    const run = await simulate(() => play(service.url, resp, steps), { services: [service], startDate: start });
    expect(JSON.stringify(firstDifference(steps, real, run, { start, elapsed }))).toBe(undefined);
  });
});
