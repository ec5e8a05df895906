// What holds for a host holds for a process.
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { failureOf } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";
import { get, project } from "./programs/processes/support.js";

const network = true;
const service = new URL("./programs/processes/service.js", import.meta.url);

describe.each(["host", "spawn"])("sim.%s", (method) => {
  const start = (sim, name, env) => sim[method](name, service, { env });

  /** Starts a service, and a counter that it calls. */
  async function withUpstream(sim, env) {
    const calls = [];
    const count = (_, reply) => reply.end(String(calls.push(sim.elapsed().toMillis())));
    const bank = await sim.host("bank", () => createServer(count).listen(process.env.PORT));
    return { calls, bank, shop: await start(sim, "shop", { UPSTREAM: bank.url, ...env }) };
  }

  test("a restart gives new state at the same url, in virtual time", () =>
    simulate(
      async (sim) => {
        const [a, b] = [await start(sim, "a"), await start(sim, "b")];
        const { url } = a;
        expect([await get(`${url}/count`), await get(`${url}/count`), await get(`${b.url}/count`)]).toEqual([
          "1",
          "2",
          "1",
        ]);
        await sim.sleep("1h");
        await a.restart();
        expect([a.url, await get(`${url}/count`), await get("http://a/now")]).toEqual([
          url,
          "1",
          "2000-01-01T01:00:00.000Z",
        ]);
      },
      { network },
    ));

  test("a crash resets its sockets, frees its port and drops its timers", () =>
    simulate(
      async (sim) => {
        const { shop, calls } = await withUpstream(sim);
        const reply = get(`${shop.url}/slow`);
        await sim.sleep(50);
        shop.crash();
        expect([await reply, await get(shop.url)]).toEqual(["ECONNRESET", "ECONNREFUSED"]);
        await sim.sleep("1h");
        expect(calls).toEqual([]);
      },
      { network },
    ));

  test("a partition holds its deliveries back until it heals", () =>
    simulate(
      async (sim) => {
        const { shop, bank, calls } = await withUpstream(sim);
        for (const other of [bank, undefined]) {
          const partition = sim.partition(shop, other);
          setTimeout(() => partition.cancel(), 3000);
          await get(`${shop.url}/relay`);
        }
        expect(calls).toEqual([3000, 6000]);
      },
      { network },
    ));

  test.each([
    [{ crashes: 1 }, "FAULT: shop crashes"],
    [{ resets: 1, spare: "body" }, "FAULT: the connection to bank is reset"],
  ])("the search finds the double charge that %j allows, and it replays", async (faults, line) => {
    const body = async (sim) => {
      const { shop, calls } = await withUpstream(sim);
      if (!/^\d/.test(await get(`${shop.url}/relay`))) await sim.sleep(1001).then(() => get(`${shop.url}/relay`));
      if (calls.length > 1) throw new Error("charged twice");
    };
    const { cause, message, replay } = await failureOf(explore(body, { faults, seed: 1 }));
    expect([cause.message, message]).toEqual(["charged twice", expect.stringContaining(line)]);
    expect((await failureOf(simulate(body, { replay }))).message).toBe("charged twice");
  });

  test("two of them race on a file, and the report names the lines", async () => {
    const FILE = join(project(), "count");
    const body = async (sim) => {
      writeFileSync(FILE, "0");
      const both = [await start(sim, "a", { FILE }), await start(sim, "b", { FILE })];
      await Promise.all(both.map(({ url }) => get(`${url}/add`)));
      if (readFileSync(FILE, "utf8") !== "2") throw new Error("lost");
    };
    const { cause, message } = await failureOf(explore(body, { network, files: true, seed: 1 }));
    expect([cause.message, message]).toEqual(["lost", expect.stringMatching(/fs\.write count.*service\.js:22/s)]);
  });

  test("a crash can leave a file half written", () =>
    simulate(
      async (sim) => {
        const FILE = join(project(), "saved");
        let calls = 0;
        const answer = (_, reply) => (++calls === 1 ? reply.end("half") : shop.crash());
        const bank = await sim.host("bank", () => createServer(answer).listen(process.env.PORT));
        const shop = await start(sim, "shop", { UPSTREAM: bank.url, FILE });
        expect([await get(`${shop.url}/save`), readFileSync(FILE, "utf8")]).toEqual(["ECONNRESET", "half"]);
      },
      { network, files: true },
    ));
});
