import { timeout } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { failureOf } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { explore } from "@ec/testkit";
import { expect, test } from "vitest";
import { stepsOnPage } from "./programs/reports/reading.js";

/** For each column of the page, the names that its steps carry. */
async function columnsOf(start) {
  const body = async (sim) => {
    const db = sim.wrap({ a() {}, b() {}, setup() {} });
    await start(db, sim);
    throw new Error("the end");
  };
  const columns = new Map();
  for (const { heading, label } of stepsOnPage(await failureOf(explore(body)))) {
    if (!columns.has(heading)) columns.set(heading, new Set());
    if (/^[ab]\b/.test(label)) columns.get(heading).add(label[0]);
  }
  return [...columns.values()].map((names) => [...names].join());
}

const twice = async (call) => {
  await call();
  await call();
};

const shapes = {
  "one step after another": twice,
  "nested functions": async (call) => {
    await twice(call);
    await twice(() => twice(call));
  },
  "two things at once, first": (call) => Promise.all([call(), call()]).then(call),
  "two things at once, later": async (call) => {
    await call();
    await Promise.all([call(), call()]);
    await call();
  },
  "timeouts around each step": (call) => twice(() => timeout(call(), "1s")),
  "a sleep between steps": (call, sim) => twice(() => call().then(() => sim.sleep(5))),
};

test.each(Object.entries(shapes))("two calls that each do %s have one column each", async (_, shape) => {
  const sideBySide = async (db, sim) => {
    await db.setup();
    await Promise.all([shape(db.a, sim), shape(db.b, sim)]);
    await db.setup();
  };
  const inLoop = (db, sim) => Promise.all([db.a, db.b].map((call) => shape(call, sim)));
  expect([await columnsOf(sideBySide), await columnsOf(inLoop)]).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
});

test("two calls that take turns at a lock have one column each", async () => {
  const start = async (db) => {
    const lane = new SequentialExecutionContext();
    await db.setup();
    await Promise.all([db.a, db.b].map((call) => lane.run(() => twice(call))));
  };
  expect(await columnsOf(start)).toEqual(["a", "b"]);
});

test("a long search shows its progress on a terminal only, and clears it", async () => {
  const search = (isTTY) =>
    runScript(`
      import { explore } from "@ec/testkit";
      process.stderr.isTTY = ${isTTY};
      await explore((sim) => Promise.all([sim.io(), sim.io()]), { runs: Infinity, timeLimit: 1500 });`);
  const [terminal, pipe] = await Promise.all([search(true), search(false)]);
  expect(terminal.stderr).toMatch(/explore: run \d+, 2 distinct schedules/);
  expect([terminal.stderr.endsWith("\r\x1b[K"), pipe.stderr]).toEqual([true, ""]);
});
