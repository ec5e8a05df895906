import { describe, expect, test } from "vitest";
import { DRIVERS, isCall, LONG, mixedLoad, now, stageOn, tellAll, until } from "./support/stage.js";

/** Two processes behind a proxy and one beside it, all under load. */
async function loaded(driver, options) {
  const stage = await stageOn(driver, options);
  const proxy = await stage.proxy();
  const [behind, direct] = await Promise.all([stage.joinAll(2, { url: proxy.url }), stage.join()]);
  const fleet = [...behind, direct];
  await tellAll(fleet, "load", mixedLoad(driver));
  await stage.progress(fleet);
  async function finish() {
    await stage.progress(fleet, 30);
    await tellAll(fleet, "unload");
    if (driver === "pg") await stage.checkDeposits();
    await until(async () => (await direct.call("inspect")).length === 0);
    return stage.events("outcome", { ok: false, method: "run" });
  }
  return { stage, proxy, behind, direct, finish };
}

describe.each(DRIVERS)("through %s", (driver) => {
  test("5, 6. a holder that is cut off is told, and its key passes on after grace", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 700 });
    const proxy = await stage.proxy();
    const [holder, heir] = await Promise.all([stage.join({ url: proxy.url }), stage.join()]);
    const held = await stage.hold(holder);
    const task = await stage.queue(heir);
    const cutAt = now();
    proxy.cut();
    expect(await stage.event("lost", { task: held })).toMatchObject({ error: "HoldLostError" });
    expect((await stage.event("start", { task })).at - cutAt).toBeGreaterThanOrEqual(700);
  });

  test("1-3. cuts and lost replies to steps fail no task, and run none twice", async () => {
    const { stage, proxy, behind, finish } = await loaded(driver, { lease: 6000, grace: 400 });
    for (let round = 0; round < 2; round++) {
      proxy.cut();
      await stage.progress(behind);
      const reply = proxy.hold({ direction: "reply", when: isCall("step") });
      await reply.held;
      reply.drop();
      await stage.progress(behind);
    }
    expect(await finish()).toEqual([]);
  });

  test("1-3, 6. the others go on while some are silent, whose late messages then do no harm", async () => {
    const { stage, proxy, behind, direct, finish } = await loaded(driver, { lease: 1500, grace: 300 });
    proxy.silence();
    for (const { pid } of behind) await stage.event("outcome", { pid, method: "run", error: "StoreUnavailableError" });
    await stage.progress([direct], 30);
    proxy.restore();
    expect(new Set((await finish()).map(({ error }) => error))).toEqual(new Set(["StoreUnavailableError"]));
  });

  test("6. an ordinary hand-over reaches a waiter that cannot poll", async () => {
    const stage = await stageOn(driver, { lease: LONG });
    const proxy = await stage.proxy();
    const [holder, heir] = await Promise.all([stage.join(), stage.join({ url: proxy.url })]);
    await stage.hold(holder);
    const task = await stage.queue(heir);
    await proxy.hold({ direction: "request", when: isCall("beat") }).held;
    await holder.call("release");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
  });
});

test.each(["ioredis", "node-redis"])("6. through %s, a silent subscriber renews no lease", async (driver) => {
  const stage = await stageOn(driver, { lease: 1500, grace: 200 });
  const proxy = await stage.proxy();
  const sent = { ping: 0, beat: 0 };
  const count = (bytes) => {
    for (const name in sent) if (isCall(name)(bytes)) sent[name]++;
  };
  proxy.hold({ direction: "request", when: count });
  const [deaf, other] = await Promise.all([stage.join({ url: proxy.url }), stage.join({ options: { lease: LONG } })]);
  await stage.hold(other);
  const task = await stage.queue(deaf);
  const [request] = ["request", "reply"].map((direction) => proxy.hold({ direction, when: isCall("ping") }));
  await request.held;
  // The key goes to a process that never hears of it.
  await other.call("release");
  expect(await stage.run(other)).toMatchObject({ ok: true });
  expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
  await deaf.call("shutdown");
  expect(sent.beat).toBeLessThan(sent.ping);
});

describe("4. a commit", () => {
  test("that is held back until after the hand-over is refused by the fence", async () => {
    const stage = await stageOn("pg", { lease: LONG, grace: 100 });
    const [control, data] = [await stage.proxy(), await stage.proxy()];
    const [holder, heir] = await Promise.all([stage.join({ url: control.url, poolUrl: data.url }), stage.join()]);
    const commit = data.hold({ direction: "request", when: (bytes) => bytes.includes("commit") });
    // Each has a row of its own, so that no row lock does the fence's work.
    const task = await holder.call("submit", { method: "transaction", millis: 1 });
    await commit.held;
    control.cut();
    expect(await stage.run(heir, { method: "transaction", account: 1 })).toMatchObject({ ok: true });
    commit.release();
    expect(await stage.event("outcome", { task })).toMatchObject({ error: "HoldLostError" });
    await stage.checkDeposits();
  });

  test("that is lost under load, or whose reply is, has an unknown outcome and loses no update", async () => {
    const { stage, proxy, behind, finish } = await loaded("pg", { lease: 6000, grace: 400 });
    for (const direction of ["reply", "request", "reply", "request"]) {
      const commit = proxy.hold({ direction, when: isCall("fence") });
      await commit.held;
      commit.drop();
      await stage.progress(behind);
    }
    await finish();
    const errors = stage.events("outcome", { ok: false }).map(({ error }) => error);
    expect(errors).toEqual(Array(4).fill("OutcomeUnknownError"));
  });
});

test("7. a transaction whose new connection is silent fails, and gives its key back", async () => {
  const stage = await stageOn("pg", { lease: 1500 });
  const proxy = await stage.proxy();
  const member = await stage.join({ url: proxy.url });
  proxy.hold({ direction: "request", when: (bytes) => bytes.includes("database") });
  expect(await stage.run(member, { method: "transaction" })).toMatchObject({ error: "StoreUnavailableError" });
  expect(await stage.run(member, { method: "transaction" })).toMatchObject({ ok: true });
});
