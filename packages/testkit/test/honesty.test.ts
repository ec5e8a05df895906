import { failureOf, raise, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { beforeEach, describe, expect, test, vi } from "vitest";

const exhaustive = { strategy: "exhaustive" };

let printed;
beforeEach(() => {
  printed = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => printed.push(text));
  return () => spy.mockRestore();
});

function createFake() {
  let value;
  class Table {
    async update(next) {
      value = next;
    }
    async read() {
      return value;
    }
  }
  const table = new Table();
  return { models: { table }, connect: async () => table, shards: () => [table], transaction: (work) => work(table) };
}

const routes = {
  "a nested object": (db, use) => use(db.models.table),
  "a method's result": async (db, use) => use(await db.connect()),
  "an array of them": async (db, use) => use((await db.shards())[0]),
  "a callback's argument": (db, use) => db.transaction(use),
};

const lastWriteWins = (route, deep) => (sim) =>
  route(sim.wrap(createFake(), { deep, name: "db" }), async (table) => {
    await Promise.all([table.update(1), table.update(2)]);
    if ((await table.read()) !== 2) throw new Error("overwritten");
  });

describe("wrap", () => {
  test.each(Object.entries(routes))("with deep, a race through %s is found", async (_, route) => {
    const { cause, message } = await failureOf(explore(lastWriteWins(route, true), exhaustive));
    expect([cause.message, message]).toEqual(["overwritten", expect.stringMatching(/db\.\S+\.update\(1\)/)]);
  });

  test.each(Object.entries(routes))("without deep, %s spoils the proof and says what to do", async (_, route) => {
    const { exhausted, warnings } = await explore(lastWriteWins(route, false), exhaustive);
    expect([exhausted, warnings[0]]).toEqual([false, expect.stringMatching(/not wrapped: db\..*deep: true/)]);
    expect(printed).toEqual(warnings.map((text) => `@ec/testkit: ${text}`));
  });

  test("objects in a Map cannot be wrapped, and spoil the proof unless they were wrapped one by one", async () => {
    const through = (wrapEach) => (sim) => {
      const table = createFake().models.table;
      const db = sim.wrap({ tables: new Map([["t", wrapEach ? sim.wrap(table) : table]]) }, { deep: true });
      return db.tables.get("t").read();
    };
    const results = [await explore(through(false), exhaustive), await explore(through(true), exhaustive)];
    expect(results.map(({ exhausted }) => exhausted)).toEqual([false, true]);
  });

  test("plain data stays plain, and the fake gets its own objects back", () =>
    simulate(async (sim) => {
      class Money {
        toJSON = () => "1.00";
      }
      const rows = [{ at: new Date(), tags: new Set(), bytes: new Uint8Array(1), price: new Money(), more: { n: 1 } }];
      const client = { query: async () => rows };
      const pool = sim.wrap({ connect: () => client, owns: (given) => given === client, rows }, { deep: true });
      const wrapped = await pool.connect();
      expect([wrapped === client, wrapped === (await pool.connect()), await pool.owns(wrapped)]).toEqual([
        false,
        true,
        true,
      ]);
      expect([(await wrapped.query()) === rows, pool.rows === rows]).toEqual([true, true]);
    }));
});

describe("warnings", () => {
  test("a search with nothing to choose says so, once", async () => {
    const { warnings } = await explore((sim) => sim.io(), { runs: 20 });
    expect([warnings, printed.length]).toEqual([[expect.stringMatching(/same schedule.*sim\.io/)], 1]);
  });

  test("Math.random is outside an exhaustive search, and inside the others", async () => {
    const body = (sim) => Promise.all([sim.io(), sim.io(), Math.random()]);
    expect(await explore(body, exhaustive)).toMatchObject({
      exhausted: false,
      warnings: [expect.stringContaining("Math.random")],
    });
    expect((await explore(body, { runs: 5 })).warnings).toEqual([]);
  });
});

describe("a long search", () => {
  const body = (sim) => Promise.all(range(20).map(() => sim.io()));

  test("ends at timeLimit, and is then no proof", async () => {
    expect(await explore(body, { ...exhaustive, runs: Infinity, timeLimit: 30 })).toMatchObject({ exhausted: false });
    expect(await explore(body, { timeLimit: 0 })).toMatchObject({ runs: 1 });
  });

  test("ends when its signal aborts, even in the middle of a run", async () => {
    const controller = new AbortController();
    let runs = 0;
    const stuck = (sim) => (++runs < 3 ? body(sim) : sim.real(() => new Promise(() => controller.abort("stop"))));
    expect([await failureOf(explore(stuck, { signal: controller.signal })), runs]).toEqual(["stop", 3]);
    expect(await failureOf(explore(raise, { signal: controller.signal }))).toBe("stop");
  });
});

describe("clocks", () => {
  test("Intl formats the virtual date, also through a formatter from before the run", async () => {
    const formatter = new Intl.DateTimeFormat("en", { year: "numeric", timeZone: "UTC" });
    const read = () => [formatter.format(), formatter.formatToParts()[0].value, formatter.format(0)];
    expect(await simulate(read, { startDate: "2012-06-01" })).toEqual(["2012", "2012", "1970"]);
    expect(read()[0]).toBe(String(new Date().getUTCFullYear()));
  });

  test.runIf(globalThis.Temporal)("Temporal.Now is virtual", () =>
    simulate(async (sim) => {
      await sim.sleep("36h");
      const { Now } = Temporal;
      const readings = [
        Now.instant(),
        Now.plainDateISO("UTC"),
        Now.plainTimeISO("+01:00"),
        Now.zonedDateTimeISO("UTC").year,
      ];
      expect(readings.map(String)).toEqual(["2000-01-02T12:00:00Z", "2000-01-02", "13:00:00", "2000"]);
    }),
  );

  test.runIf(globalThis.requestAnimationFrame)("animation frames come every 16 virtual milliseconds", () =>
    simulate(async (sim) => {
      cancelAnimationFrame(requestAnimationFrame(raise));
      await sim.sleep(20);
      expect([await new Promise(requestAnimationFrame), sim.elapsed().toMillis()]).toEqual([performance.now(), 32]);
    }),
  );
});

describe("the report", () => {
  test("each step names the file that started it", async () => {
    const body = async (sim) => {
      await sim.wrap({ get() {} }).get();
      await new Promise((resolve) => setTimeout(resolve, 5));
      await sim.sleep(1);
      sim.log("a note");
      throw new Error("at the end");
    };
    const { trace } = await failureOf(explore(body));
    expect(trace.map(({ site }) => site)).toEqual(range(5).map(() => expect.stringMatching(/honesty\.test\.ts:\d+$/)));
    const lines = trace.map(({ site }) => Number(site.match(/\d+$/)));
    expect(lines.map((line) => line - lines[0])).toEqual([0, 0, 1, 2, 3]);
  });

  test("a failure with no concurrency is not worded as a race", async () => {
    const { message } = await failureOf(explore((sim) => sim.io("alone").then(() => raise(new Error("plain")))));
    expect(message).toMatch(/order plays no part/);
    expect(message).not.toMatch(/race|call \d|even when/);
  });

  test("the text fits 120 columns, and the page has whole arguments", async () => {
    const statement = `select ${range(100).map((n) => `"column_${n}"`)} from wide`;
    const body = async (sim) => {
      const db = sim.wrap({ query: () => statement });
      const order = [];
      await Promise.all(range(9).map((n) => db.query(statement, { nested: { id: n } }).then(() => order.push(n))));
      if (order[0] !== 0) throw new Error("out of order");
    };
    const error = await failureOf(explore(body, { seed: 1 }));
    expect(error.message.split("\n").filter(({ length }) => length > 120)).toEqual([]);
    expect(error.toHTML()).toContain(`${statement.replaceAll('"', "&#34;")}&#34;, {nested: {id: 0}})`);
  });

  test("a token carries its options, and has no empty field", async () => {
    const body = (sim) => sim.choose(2) && raise(new Error(String(Date.now())));
    const { replay } = await failureOf(explore(body, { realPatience: "5s", startDate: -1, maxSteps: Infinity }));
    expect(replay).toMatch(/^ec3(\.[\w-]+)+$/);
    expect(replay).toContain(".p5000000000.");
    expect((await failureOf(simulate(body, { replay }))).message).toBe("-1");
  });
});

test.each([
  [() => simulate(raise, { realPatience: 0 }), /^realPatience must be longer than zero/],
  [() => simulate(raise, { realPatience: "soon" }), /^realPatience/],
  [() => explore(raise, { timeLimit: "soon" }), /^timeLimit/],
  [() => explore(raise, { signal: 5 }), /^signal/],
  [() => simulate((sim) => sim.wrap({}, { deep: 1 })), /^deep must be a boolean/],
])("a bad argument is an error that names it: %s", async (call, message) => {
  expect((await failureOf(call())).message).toMatch(message);
});

test.runIf(globalThis.Bun || globalThis.document)(
  "the options that need Node are refused by name elsewhere",
  async () => {
    for (const options of [{ network: true }, { files: true }, { faults: {} }]) {
      expect((await failureOf(simulate(raise, options))).message).toMatch(/need Node, and this is (Bun|a browser)/);
    }
  },
);
