import { failureOf, range } from "@ec/test-support";
import { runProgram } from "@ec/test-support/node";
import { ExploreError, explore } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import { afterAll, describe, expect, test } from "vitest";
import { runtimeBinary } from "../../../../tooling/runtimes/binaries.js";
import { clients, payOnce } from "../programs/redis/payout.js";

const service = await redis();
afterAll(() => service.close());

const options = { services: [service], network: { latency: "50ms" } };

describe.each(Object.entries(clients))("a lock that expires under its holder, with %s", (name, connect) => {
  const search = (more) => explore(() => payOnce(connect, service.url, false), { ...options, runs: 1000, ...more });

  test("is found under each of ten seeds", async () => {
    for (const seed of range(10)) {
      const error = await failureOf(search({ seed }));
      expect([error instanceof ExploreError, error.cause.message]).toEqual([true, "paid 2 times"]);
    }
  });

  test("has whole commands in its timeline, and a token that repeats it in a new process on two Nodes", async () => {
    const { replay, trace } = await failureOf(search());
    expect(trace.map(({ label }) => label).join("\n")).toMatch(/SET lock worker-1 (PX 100 NX|NX PX 100)/);
    const source = `
      import { explore } from "@ec/testkit";
      import { redis } from "@ec/testkit/redis";
      import { clients, payOnce } from "./test/programs/redis/payout.js";
      const service = await redis();
      await explore(() => payOnce(clients["${name}"], service.url, false), { services: [service], replay: "${replay}" })
        .catch((error) => console.log(error.cause?.message ?? error.message, error.replay));`;
    for (const node of [process.execPath, runtimeBinary("node")]) {
      const outcome = await runProgram(node, ["--input-type=module", "-e", source]);
      expect(outcome).toMatchObject({ code: 0, stdout: `paid 2 times ${replay}` });
    }
  });

  test("does no harm once payments are fenced", async () => {
    const result = await explore(() => payOnce(connect, service.url, true), { ...options, runs: 200 });
    expect(result).toMatchObject({ runs: 200, warnings: [] });
  });
});
