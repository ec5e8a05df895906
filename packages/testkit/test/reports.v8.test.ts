import { createServer } from "node:http";
import { failureOf, raise, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { explore } from "@ec/testkit";
import { describe, expect, test } from "vitest";
import { firstScreen, stepsOnPage } from "./programs/reports/reading.js";

const reportOf = (body, options) => failureOf(explore(body, { seed: 1, ...options }));

async function chores(sim, name, count) {
  for (const n of range(count)) await sim.io(`${name} chore ${n}`);
}

describe("a long run", () => {
  test("with nothing known of its steps shows where they begin to overlap, and the end", async () => {
    const { message } = await reportOf(async (sim) => {
      await chores(sim, "boot", 60);
      await Promise.all(["ann", "bob"].map((name) => chores(sim, name, 150)));
      raise(new Error("the end"));
    });
    expect(message).toMatch(
      /… 60 steps before anything overlaps\n {2}call 1 +\| call 2\n {2}ann chore 0 .*bob chore 0 /s,
    );
    expect([message.includes("boot"), message.includes("bob chore 149")]).toEqual([false, true]);
  });

  const lostUpdate = (failure) => async (sim) => {
    const store = sim.wrap({ get() {}, set() {} }, { name: "store" });
    const deposit = async (name) => {
      for (const call of [() => store.get("balance"), () => store.set("balance", name), () => {}]) {
        for (const n of range(20)) await store.get(name).then(() => store.set(name, n));
        await call();
      }
    };
    await Promise.all(["ann", "bob"].map(deposit));
    raise(new Error(failure));
  };

  test("shows the calls of a fake that share a key, however long the error is", async () => {
    const failure = range(60).join("\n");
    const error = await reportOf(lostUpdate(failure));
    expect(firstScreen(error)).toEqual(
      ["ann", "bob"].map((name) => expect.stringMatching(`get\\("balance"\\) at .*set\\("balance", "${name}"\\) at `)),
    );
    expect(error.message).toContain(failure);
  });

  test("has every step on its page, with most of them folded", async () => {
    const error = await reportOf(lostUpdate("the end"));
    expect(stepsOnPage(error).map(({ label }) => label)).toEqual(error.trace.map(({ label }) => label));
    const open = error.toHTML().replace(/<tbody class="fold">.*?<\/tbody>/gs, "");
    expect(open.match(/class="step"/g).length).toBeLessThan(50);
    expect(open.match(/class="marked"/g)).toHaveLength(4);
  });
});

test.each([
  ["the same row", "select * from seat where id = 1", "update seat set taken = true where id = 1", true],
  ["a row that is not there yet", "select 1 from seat where id in (1)", "insert into seat (id) values (1)", true],
  ["a count", "select count(*) from seat where taken", "update seat set taken = true where id = NAME", true],
  ["a joined table", "select * from show join seat on true", "delete from seat", true],
  ["a row each", "select * from seat where id = NAME", "update seat set taken = true where id = NAME", false],
  ["a new row each", "select * from seat where id = NAME", "insert into seat (id) values (NAME)", false],
  ["other columns", "select id from seat", "update seat set seen = 1", false],
  ["other tables", "select * from show where name = 'from seat'", "update seat set taken = true", false],
])("two calls that read and then write %s are marked or not", async (_, read, write, isMarked) => {
  const { message } = await reportOf(async (sim) => {
    const db = sim.wrap({ query() {} });
    const book = (name) => db.query(read.replace("NAME", name)).then(() => db.query(write.replace("NAME", name)));
    await Promise.all(["'ann'", "'bob'"].map(book));
    raise(new Error("the end"));
  });
  expect(message.match(/Look first at table seat|^\* /gm)?.length ?? 0).toBe(isMarked ? 5 : 0);
});

test("only the requests that overlap have columns, and their text stays text", async () => {
  const path = "/a&lt;'b'";
  const error = await reportOf(
    async (sim) => {
      const slowly = (request, response) => sim.io("work").then(() => response.end(`\x1b[2J${request.url}`));
      const { url } = await sim.host("<api>", () => createServer(slowly).listen(process.env.PORT));
      const call = (to) => fetch(url + to).then((reply) => reply.text());
      await call("/login");
      await Promise.all([call(path), call("/other")]);
      await call("/check");
      raise(new Error("the end"));
    },
    { network: true },
  );
  const requests = stepsOnPage(error).filter(({ label }) => label.startsWith("→"));
  expect(requests.map(({ heading }) => heading)).toEqual([
    undefined,
    `GET ${path} on <api>`,
    "GET /other on <api>",
    undefined,
  ]);
  expect(error.message).toMatch(
    /GET \/login.*\n {2}GET \/a\S+ on <api> +\| GET \/other on <api>\n.*\n\n {2}→ <api>: GET \/check/s,
  );
  expect([error.toHTML().includes("<api>"), error.message.includes("\x1b")]).toEqual([false, false]);
});

test("a caller whose requests race with another's, though no two overlap, keeps its column", async () => {
  const body = async (sim) => {
    const { url } = await sim.host("api", () => createServer((_, response) => response.end()).listen(process.env.PORT));
    const caller = async (name, first, second) => {
      await sim.sleep(first);
      await (await fetch(`${url}/${name}`)).text();
      await sim.sleep(second);
      await (await fetch(`${url}/${name}`, { method: "PUT" })).text();
    };
    await Promise.all([caller("ann", 1, 9), caller("bob", 2, 2)]);
    raise(new Error("the end"));
  };
  const requests = stepsOnPage(await reportOf(body, { network: true })).filter(({ label }) => label.startsWith("→"));
  expect(requests.map(({ heading }) => heading)).toEqual(
    ["ann", "bob", "bob", "ann"].map((name) => `GET /${name} on api, then 1 more`),
  );
});

test("there is a time column only if time passes", async () => {
  const after = (millis) => reportOf((sim) => sim.sleep(millis).then(() => raise(new Error("the end"))));
  const [still, moving] = [await reportOf((sim) => sim.io().then(() => raise(new Error("the end")))), await after(5)];
  expect([still.message, still.toHTML()].join()).not.toMatch(/time \||>time<|0ms/);
  expect(moving.message).toMatch(/time \| step\n {2}5ms +\| /);
  expect(moving.toHTML()).toContain('<td class="time">5ms</td>');
});

describe("causes", () => {
  const linesOf = async (error) => (await reportOf(() => raise(error))).message.split("\n\n")[0].split("\n").slice(1);

  test("are printed to the end of the chain, with the members of an AggregateError", async () => {
    const refused = Object.assign(new Error("no\nanswer", { cause: "a string" }), { code: "ECONNREFUSED" });
    const all = new AggregateError([refused, new RangeError("second")], "both failed");
    expect(await linesOf(new TypeError("fetch failed", { cause: all }))).toEqual([
      "  caused by: AggregateError: both failed",
      "  error 1 of 2: Error: no answer (ECONNREFUSED)",
      '    caused by: "a string"',
      "  error 2 of 2: RangeError: second",
    ]);
  });

  test("end at a cycle, at a getter that throws, and when there are too many", async () => {
    const cycle = new Error("outer", { cause: new Error("inner") });
    cycle.cause.cause = cycle;
    expect(await linesOf(cycle)).toEqual(["  caused by: Error: inner"]);
    expect(await linesOf(Object.defineProperty(new Error("outer"), "cause", { get: raise }))).toEqual([]);
    const many = await linesOf(new AggregateError(range(1000), "many"));
    expect([many.length, many.at(-1)]).toEqual([9, "  … and more"]);
  });
});

describe("shrinking", () => {
  /** Each run takes `seconds` on a clock that stands in for the real one. */
  async function shrinkWith(seconds, options = "") {
    const { stdout, stderr } = await runScript(`
      let now = 0;
      performance.now = () => now;
      process.stderr.isTTY = true;
      const { explore } = await import("@ec/testkit");
      let runs = 0;
      const body = async (sim) => {
        [runs, now] = [runs + 1, now + ${seconds} * 1000];
        const order = [];
        await Promise.all(Array.from({ length: 30 }, (_, n) => sim.io("io " + n).then(() => order.push(n))));
        if (order.indexOf(20) < order.indexOf(10)) throw new Error("out of order");
      };
      const { message, run } = await explore(body, { seed: 1, ${options} }).catch((error) => error);
      console.log(JSON.stringify({ message, extraRuns: runs - run }));`);
    return { ...JSON.parse(stdout), stderr };
  }

  test("stops after thirty seconds, shows its progress and says that it was cut short", async () => {
    const { message, extraRuns, stderr } = await shrinkWith(5);
    // Six to shrink, one to see that it repeats, and one to draw it.
    expect(extraRuns).toBe(8);
    expect(message.replace(/\s+/g, " ")).toMatch(/Shrinking was cut short after 5 tries.* a longer timeLimit/);
    expect(stderr).toContain("shrinking a failure for at most 25s more, try 1");
  });

  test("goes as far with a longer timeLimit as it does when runs are cheap", async () => {
    const [cheap, patient] = await Promise.all([shrinkWith(0), shrinkWith(5, 'timeLimit: "1 day"')]);
    expect([patient.message, patient.extraRuns]).toEqual([cheap.message, cheap.extraRuns]);
    expect([cheap.message.match(/held back/g).length, cheap.message.includes("cut short")]).toEqual([1, false]);
  });
});

describe("a body that does not repeat", () => {
  const server = new URL("./programs/reports/counting-server.js", import.meta.url);
  const starts = async (sim, KEY) =>
    Number(await (await fetch((await sim.host("api", server, { env: { KEY } })).url)).text());

  test.each([
    ["once", "mixed", (count) => count === 2 && raise(new Error("second start"))],
    ["from the second run on", "mixed", (count) => count > 1 && raise(new Error("not the first start"))],
    ["in its choices", "exhaustive", (count, sim) => sim.choose(count + 1)],
  ])("%s, with a file host, is pointed to sim.spawn", async (name, strategy, check) => {
    const { message } = await reportOf(async (sim) => check(await starts(sim, name), sim), { network: true, strategy });
    expect(message.replace(/\s+/g, " ")).toMatch(/does not repeat.*Start it with sim\.spawn/);
  });

  test("with only a function as its host is not", async () => {
    let runs = 0;
    const body = async (sim) => {
      await sim.host("api", () => createServer().listen(process.env.PORT));
      if (++runs === 2) raise(new Error("second run"));
    };
    const { message } = await reportOf(body, { network: true });
    expect([message.includes("does not repeat"), message.includes("sim.spawn")]).toEqual([true, false]);
  });
});
