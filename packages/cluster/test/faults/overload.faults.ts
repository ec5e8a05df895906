import { describe, expect, test } from "vitest";
import { isCall, LONG, now, STORES, sql, stageOn, tellAll, until } from "./support/stage.js";

const rated = (limit, per, rest) => ({ lane: "api", places: 1000, laneOptions: { rate: { limit, per } }, ...rest });

/** The starts that come less than `per` after the one that is `limit` before them. */
const excessIn = (starts, limit, per) => starts.filter(({ at }, index) => at - starts[index - limit]?.at < per);

describe.each(STORES)("10. through %s", (driver) => {
  test("a process that stalls with starts granted to it makes no burst, and the others go on", async () => {
    const stage = await stageOn(driver, { lease: LONG });
    // Once nothing waits, only the renewals of a lease sweep.
    const [stalled, ...others] = await Promise.all([
      stage.join(),
      stage.join(),
      stage.join({ options: { lease: 6000 } }),
    ]);
    await tellAll([stalled, ...others], "load", Array(10).fill(rated(5, 300, { timeout: 400 })));
    for (let round = 0; round < 2; round++) {
      await stage.progress([stalled, ...others], 3);
      stalled.pause();
      await stage.progress(others, 6);
      stalled.resume();
    }
    await stage.progress([stalled], 3);
    await tellAll([stalled, ...others], "unload");
    expect(excessIn(stage.events("start"), 5, 300)).toEqual([]);
    await until(async () => (await stage.leftovers()).every((name) => /member/.test(name)));
  });

  test("a start that was granted to a process that dies counts for one more span, and no longer", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 0 });
    const [doomed, heir] = await stage.joinAll(2);
    await stage.run(heir, rated(1, 1500));
    await stage.queue(doomed, rated(1, 1500));
    doomed.pause();
    const task = await stage.queue(heir, rated(1, 1500));
    await until(async () => (await heir.call("inspect"))[0].holders.length === 1);
    const killedAt = await doomed.kill();
    expect((await stage.event("start", { task })).at - killedAt).toBeGreaterThanOrEqual(1500);
  });
});

test.each(STORES)("9. through %s, the rates of thousands of keys are cleared away by one renewal", async (driver) => {
  const stage = await stageOn(driver, { lease: 9000 });
  const member = await stage.join();
  const laneOptions = { rate: { limit: 1, per: 100 } };
  await member.call(
    "submitAll",
    Array.from({ length: 3000 }, (_, key) => ({ key, laneOptions, millis: 1 })),
  );
  await member.call("countWhenIdle", "lane");
  await until(async () => (await stage.leftovers()).every((name) => /member/.test(name)));
});

test("1. a try that is refused, and given up before the answer, frees no place of a wide lane", async () => {
  const stage = await stageOn("pg", { lease: LONG });
  const proxy = await stage.proxy();
  const [trier, holder, leaver] = await Promise.all([stage.join({ url: proxy.url }), stage.join(), stage.join()]);
  const wide = { places: 40 };
  await holder.call("submitAll", Array(39).fill(wide));
  await stage.hold(leaver, wide);
  await until(() => stage.events("gate").length === 40);
  const reply = proxy.hold({ direction: "reply", when: isCall("step") });
  expect(await stage.run(trier, { ...wide, method: "tryRun", timeout: 200 })).toMatchObject({ error: "TimeoutError" });
  await leaver.call("release");
  await stage.hold(holder, wide);
  reply.release();
  await trier.call("inspect");
  expect(await stage.run(trier, { ...wide, method: "tryRun" })).toMatchObject({ ran: false });
});

describe.each(STORES)("6. through %s", (driver) => {
  test("a key that is waited for passes on before the sweep has got through a dead holder's others", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 0 });
    const [holder, heir] = await stage.joinAll(2);
    await holder.call("holdMany", 30_000);
    const keys = [0, 15_000, 9999, 29_999];
    await heir.call(
      "submitAll",
      keys.map((key) => ({ lane: "many", key, millis: 1 })),
    );
    await heir.call("inspect");
    await holder.kill();
    const left = await heir.call("countWhenIdle", "many");
    expect(stage.events("outcome", { ok: true })).toHaveLength(keys.length);
    expect(left).toBeGreaterThan(10_000);
  });
});

test("a commit that waits for a row lock, and cannot be cancelled, holds up its own key only", async () => {
  const stage = await stageOn("pg", { lease: 1000, grace: 100 });
  const proxy = await stage.proxy();
  const [stuck, other] = await Promise.all([stage.join({ poolUrl: proxy.url }), stage.join()]);
  await sql(
    stage.url,
    `create table gate as select false is_open;
    create function wait() returns trigger language plpgsql as $$ begin
      while not (select is_open from gate) loop perform pg_sleep(0.05); end loop; return null; end $$;
    create constraint trigger wait after insert on deposit initially deferred for each row execute function wait()`,
  );
  for (const member of [stuck, other]) await stage.hold(member, { lane: "unrelated", key: member.pid });
  const task = await stuck.call("submit", { key: 1, method: "transaction", millis: 1 });
  await until(async () => (await sql(stage.url, "select from pg_stat_activity where wait_event = 'PgSleep'")).length);
  proxy.refuse();
  expect(await stage.event("outcome", { task })).toMatchObject({ error: "OutcomeUnknownError" });
  const waiting = await Promise.all([stuck, other].map((member) => stage.queue(member, { key: 1 })));

  for (const end = now() + 2500; now() < end; ) {
    for (const member of [stuck, other]) expect(await stage.run(member, { key: 2 })).toMatchObject({ ok: true });
  }
  expect([stage.events("lost"), stage.events("start", { key: "lane 1" }).length]).toEqual([[], 1]);
  await sql(stage.url, "update gate set is_open = true");
  for (const task of waiting) expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
});
