import { failureOf, raise, range } from "@ec/test-support";
import { ExploreError, explore, simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";

async function outcomesOf(body, options) {
  const outcomes = new Set();
  const result = await explore(async (sim) => outcomes.add(String(await body(sim))), {
    strategy: "exhaustive",
    ...options,
  });
  return { outcomes: [...outcomes].sort(), ...result };
}

/** Passes first in, first out: the second deposit starts after the first has ended. */
async function lostUpdate(sim, noise = 12) {
  let balance = 0;
  const deposit = async (name) => {
    await sim.io(`${name} reads`);
    const seen = balance;
    await sim.io(`${name} writes`);
    balance = seen + 10;
  };
  const second = sim.io("B wakes").then(() => sim.io("B logs in").then(() => deposit("B")));
  await Promise.all([...range(noise).map((n) => sim.io(`noise ${n}`)), deposit("A"), second]);
  if (balance !== 20) throw new Error(`the balance is ${balance}`);
}

describe("searching", () => {
  const orderOfFour = async (sim) => {
    const order = [];
    await Promise.all(range(4).map((n) => sim.io().then(() => order.push(n))));
    return order;
  };

  test("exhaustive visits all 24 orders of four operations", async () => {
    const { outcomes, ...result } = await outcomesOf(orderOfFour);
    expect([outcomes.length, result]).toEqual([24, { runs: 24, distinctSchedules: 24, exhausted: true, warnings: [] }]);
    expect(await explore(orderOfFour, { strategy: "exhaustive", runs: 23 })).toMatchObject({ exhausted: false });
  });

  test.each(["random", "pct", undefined])("the %s strategy gets to all of them too", async (strategy) => {
    expect(await explore(orderOfFour, { strategy })).toEqual({
      runs: 1000,
      distinctSchedules: 24,
      exhausted: false,
      warnings: [],
    });
  });

  test("latency, lateness, choose and scheduler ties all vary", async () => {
    const elapsedAfter = (start) => async (sim) => (await start(sim)) ?? sim.elapsed().toMillis();
    const ties = (sim) =>
      Promise.race(["a", "b"].map((name) => new Promise((end) => sim.scheduler.scheduleOnce(5, () => end(name)))));
    const found = [
      await outcomesOf(elapsedAfter((sim) => sim.io("io", { latency: 2 }))),
      await outcomesOf(
        elapsedAfter((sim) => sim.sleep(5)),
        { timerLateness: 2 },
      ),
      await outcomesOf((sim) => sim.choose(3)),
      await outcomesOf(ties),
    ];
    expect(found.map(({ outcomes }) => outcomes.join())).toEqual(["0,1,2", "5,6,7", "0,1,2", "a,b"]);
  });

  test("host timers, microtasks and io without latency keep their real order", async () => {
    const body = async (sim) => {
      const order = [];
      const timers = ["a", "b"].map((name) => new Promise((end) => setTimeout(() => end(order.push(name)), 1)));
      await Promise.all([...timers, sim.io().then(() => order.push("io")), (async () => order.push(await "micro"))()]);
      return order;
    };
    expect((await outcomesOf(body)).outcomes).toEqual(["micro,io,a,b"]);
  });

  const rivals = {
    "one after another": async (sim, step) => {
      for (const _ of range(50)) await sim.io().then(step);
    },
    "all at once": (sim, step) => Promise.all(range(50).map(() => sim.io().then(step))),
  };
  test.each(Object.entries(rivals))("it finds the operation that must lose to fifty, %s", async (_, rival) => {
    const body = async (sim) => {
      let count = 0;
      const victim = sim.io("victim").then(() => count === 50 && raise(new Error("lost to all")));
      await Promise.all([victim, rival(sim, () => count++)]);
    };
    for (const seed of range(10))
      expect(await failureOf(explore(body, { seed, runs: 200 }))).toBeInstanceOf(ExploreError);
  });

  test("a loop that polls for a starved operation is no runaway", async () => {
    const body = async (sim) => {
      let isReady = false;
      sim.io("ready").then(() => {
        isReady = true;
      });
      while (!isReady) await sim.io("poll");
    };
    expect(await explore(body, { runs: 30, maxSteps: 400 })).toMatchObject({ runs: 30 });
  });
});

describe("the report", () => {
  test.each(range(10))("a lost update among a dozen others shrinks to one reordering (seed %d)", async (seed) => {
    const { message, trace, cause, run } = await failureOf(explore(lostUpdate, { seed }));
    const labels = trace.map(({ label }) => label);
    expect(labels.filter((label) => label.startsWith("noise"))).toEqual(range(12).map((n) => `noise ${n}`));
    expect(message.match(/held back.*/g)).toEqual([expect.stringMatching(/^held back until after "[AB] reads"$/)]);
    expect([cause.message, run > 1]).toEqual(["the balance is 10", true]);
    expect(message).toMatch(/the balance is 10.*call 1 .*call 2 .*A reads.*simulate\(body, \{ replay: "ec3\./s);
  });

  test("delays and values shrink to the least that fails", async () => {
    const body = async (sim) => {
      const n = sim.choose(100);
      await Promise.all([sim.io("harmless", { latency: 50 }), sim.io("slow", { latency: "10s" })]);
      if (n >= 17 && sim.elapsed().gt(1234)) throw new Error("too slow");
    };
    const { trace } = await failureOf(explore(body));
    const steps = trace.map(({ time, label }) => `${time.toMillis()} ${label}`);
    expect(steps).toEqual(["0 choose(100) = 17", "0 harmless", "1235 slow"]);
  });

  test("shrinking stays with the failure that was found", async () => {
    const body = (sim) => {
      const n = sim.choose(1000);
      if (n > 0) throw new Error(n < 5 ? "a small one" : "a large one");
    };
    const { cause, trace } = await failureOf(explore(body, { seed: 1 }));
    expect([cause.message, trace[0].label]).toEqual(["a large one", "choose(1000) = 5"]);
  });

  test("a body that does not repeat is reported as such", async () => {
    let runs = 0;
    const flaky = () => ++runs === 3 && raise(new Error("third time"));
    expect((await failureOf(explore(flaky))).message).toMatch(/third time.*does not repeat/s);
    const growing = (sim) => sim.choose(++runs);
    expect((await failureOf(explore(growing, { strategy: "exhaustive" }))).message).toMatch(/does not repeat/);
  });

  test("a long run gives a short message and a whole trace", async () => {
    const body = async (sim) => {
      for (const n of range(3000)) await sim.io(`step ${n}`);
      throw new Error("at the end");
    };
    const { message, trace } = await failureOf(explore(body));
    expect([message.split("\n").length < 70, message.includes("step 2999"), trace.length]).toEqual([true, true, 3000]);
  });

  test("the page is self-contained, and labels stay text", async () => {
    const hostile = '<img src=x onerror="alert(1)">';
    const page = (await failureOf(explore((sim) => sim.io(hostile).then(() => raise(new Error(hostile)))))).toHTML();
    expect(page).toContain("&#60;img src=x");
    expect(page).not.toMatch(/<img|<script|<link|https?:/);
  });
});

describe("replay", () => {
  test("a token repeats the run with its options, and throws the body's own error", async () => {
    const body = async (sim) => {
      await sim.sleep(10);
      if (sim.elapsed().gt(12) && Math.random() > 0.5) throw new Error(`${Date.now()} ${Math.random()}`);
    };
    const { replay, cause } = await failureOf(explore(body, { timerLateness: 5, startDate: 0 }));
    const error = await failureOf(simulate(body, { replay }));
    expect([error instanceof ExploreError, error.message]).toEqual([false, cause.message]);
    expect((await failureOf(explore(body, { replay }))).replay).toBe(replay);
  });

  test("a token of format 1 still opens", async () => {
    const body = async (sim) => {
      const order = [];
      const ios = range(4).map((n) => sim.io("io", { latency: n % 2 }).then(() => order.push(`io ${n}`)));
      const timer = sim.sleep(1).map(() => order.push("timer"));
      await Promise.all([...ios, timer]);
      throw new Error([...order, sim.choose(5), Math.floor(Math.random() * 1000), Date.now()].join());
    };
    const replay = "ec1.7.1frvdh9.1-0-1-0-1-3-205643032.3000000.7000..142vogu";
    expect((await failureOf(simulate(body, { replay }))).message).toBe("io 2,io 0,io 3,timer,io 1,3,97,7001");
  });

  test("a damaged, foreign or ill-fitting token gets a clear error", async () => {
    const { replay } = await failureOf(explore(lostUpdate));
    const messageFor = async (token, body = lostUpdate) => (await failureOf(simulate(body, { replay: token }))).message;
    for (const at of range(replay.length).slice(4)) {
      expect(await messageFor(replay.slice(0, at))).toMatch(/damaged/);
      expect(await messageFor(replay.slice(0, at) + (replay[at] === "1" ? "2" : "1") + replay.slice(at + 1))).toMatch(
        /damaged/,
      );
    }
    expect(await messageFor("0:1:2")).toMatch(/not a replay token/);
    expect(await messageFor(replay.replace("ec3", "ec4"))).toMatch(/version 4.*Upgrade/);
    for (const other of [() => {}, (sim) => lostUpdate(sim, 11), (sim) => lostUpdate(sim, 13)]) {
      expect(await messageFor(replay, other)).toMatch(/no longer fits/);
    }
  });
});
