// The one suite that Vitest, Jest and node:test all run. It is CommonJS so that Jest loads it as it is.
const assert = require("node:assert/strict");
const { jestFakes, nodeFakes, vitestFakes } = require("./fakes.cjs");
const plain = require("./plain.cjs");
const { canPlay, play } = require("./play.cjs");
const { block, microtasks, realTurn } = require("./real-time.cjs");
const { crowds, grids, scenarios } = require("./scenarios.cjs");
const { scripts, steady, sweeping } = require("./scripts.cjs");

function firstDifference(ours, theirs) {
  const at = [...theirs, undefined].findIndex((line, index) => line !== ours[index]);
  if (at === -1) return undefined;
  return `both:  ${theirs[at - 1] ?? "(start)"}\n  plain: ${theirs[at] ?? "(end)"}\n  ours:  ${ours[at] ?? "(end)"}`;
}

async function compare(api, fake, scenario, chosenScripts) {
  const differences = [];
  for (const [name, script] of Object.entries(chosenScripts)) {
    if (!canPlay(fake, script)) continue;
    const expected = await play(plain, fake, scenario, script);
    const difference = firstDifference(await play(api, fake, scenario, script), expected);
    if (difference !== undefined) differences.push(`${name}\n  ${difference}`);
  }
  if (differences.length > 0) throw new Error(`ours and plain timers differ\n${differences.join("\n")}`);
}

/** A timer of 5 ms, in a test that takes longer than that between its calls. */
const OVERDUE = {
  "before the first run": [
    ["dawdle", 15],
    ["advance", 4],
    ["advance", 1],
    ["advance", 4],
    ["advance", 1],
  ],
  "between runs": [
    ["advance", 5],
    ["dawdle", 15],
    ["advance", 4],
    ["advance", 1],
    ["advance", 4],
    ["advance", 1],
  ],
};

function shortTimers({ Scheduler, sleep }, { log, watch }) {
  let runs = 0;
  const job = Scheduler.global.scheduleAtFixedRate(5, 5, () => {
    log("run");
    if (++runs === 3) job.cancel();
  });
  watch(sleep(10));
}

async function checkRealTimers({ Scheduler, sleep, timeout }) {
  const start = performance.now();
  const clockAtStart = Scheduler.global.now();
  await sleep(10);
  assert.ok(performance.now() - start >= 10, "sleep ended early");
  await assert.rejects(async () => timeout(new Promise(() => {}), 5), { name: "TimeoutError" });
  await new Promise((resolve) => {
    let runs = 0;
    const job = Scheduler.global.scheduleAtFixedRate(5, 5, () => ++runs === 3 && resolve(job.cancel()));
  });
  const measured = Scheduler.global.now().minus(clockAtStart).toUnit("milliseconds");
  assert.ok(measured >= 30 && measured <= performance.now() - start + 1, `the clock moved by ${measured} ms`);
}

/** Registers the tests with a runner's `describe` and `test`. `api` is what scheduler and sequential export. */
function defineSuite({ describe, test }, api, fakes) {
  for (const [library, fake] of Object.entries(fakes)) {
    describe(`under fake timers: ${library}`, () => {
      for (const [group, itsScripts] of [
        [scenarios, scripts],
        [grids, steady],
        [crowds, sweeping],
      ]) {
        for (const [name, scenario] of Object.entries(group)) {
          test(`${name}: as with setTimeout`, () => compare(api, fake, scenario, itsScripts));
        }
      }

      test("real time brings no fake timer nearer", () => compare(api, fake, shortTimers, OVERDUE));

      test("a timer that was set before stays real", async () => {
        const slept = api.sleep(5);
        const plainTimer = plain.sleep(20);
        fake.install();
        try {
          fake.advance(1000);
          assert.equal(slept.isCompleted, false);
          block(5);
          await plainTimer;
          await realTurn();
          assert.equal(slept.isCompleted, true);
        } finally {
          fake.uninstall();
        }
      });

      test("real timers work afterwards", async () => {
        await play(api, fake, scenarios["a fixed rate"], [["advance", 250]]);
        await play(api, fake, scenarios["an hour and a week"], [["advance", 3_600_000]]);
        await checkRealTimers(api);
      });
    });
  }
}

async function drain(fake) {
  for (let round = 0; round < 10; round++) {
    fake.advance(1000);
    await microtasks();
  }
}

/** For a file of its own: `load` imports our packages for the first time, while `fakes[library]` are installed. */
function defineFakedFirst({ describe, test }, load, fakes, library) {
  const fake = fakes[library];
  const { "small advances": small, "a slow test": slow } = steady;
  const compareAll = async (api, timers) => {
    for (const name of ["scheduleOnce", "a fixed rate", "a fixed delay", "retry around timeout", "awakeEvery"]) {
      await compare(api, timers, scenarios[name] ?? grids[name], { [name]: small, [`${name}, slowly`]: slow });
    }
    await compare(api, timers, shortTimers, OVERDUE);
  };

  describe(`imported under fake timers: ${library}`, () => {
    let api;

    test("timers are as with setTimeout while those stay installed", async () => {
      fake.install();
      try {
        api = await load();
        // To clear its timers node:test must install them anew, so they are run to their end instead.
        await compareAll(api, { ...fake, install() {}, clear() {}, uninstall: () => drain(fake) });
      } finally {
        fake.uninstall();
      }
    });

    test("real timers work afterwards", () => checkRealTimers(api));

    for (const [name, other] of Object.entries(fakes)) {
      test(`timers are as with setTimeout under a later set: ${name}`, () => compareAll(api, other));
    }
  });
}

module.exports = { defineFakedFirst, defineSuite, jestFakes, nodeFakes, vitestFakes };
