import { CancellationError } from "@ec/core";
import { latest, sleep } from "@ec/scheduler";
import { countedSignal, failureOf, raise, realTurns } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

describe.each(["the global scheduler", "a given scheduler"])("on %s", (kind) => {
  /** Each run takes 100 ms whatever its signal says. That of "bad" fails. */
  function setUp(options) {
    const clock = new TestScheduler();
    const { signal, abort, listenerCount } = countedSignal();
    const runs = [];
    const fn = (signal, text) => {
      runs.push({ text, at: clock.now().toMillis(), signal });
      return sleep(100, { scheduler: clock }).map(() => (text === "bad" ? raise("boom") : text), clock);
    };
    const search = latest(fn, { scheduler: kind === "a given scheduler" ? clock : undefined, signal, ...options });
    const finish = async () => {
      clock.tickAll();
      await realTurns();
      expect(listenerCount()).toBe(0);
      return runs.map(({ text, at, signal }) => `${text} at ${at}${signal.aborted ? ", aborted" : ""}`);
    };
    return { clock, runs, abort, finish, search, call: (text) => clock.within(() => search(text)) };
  }

  test.each(["good", "bad"])(
    "a call aborts the %s run before it, does not wait for it, and drops its outcome",
    async (text) => {
      const { clock, runs, call, finish } = setUp();
      const first = call(text);
      clock.tick(30);
      const second = call("new");
      expect(first.value.error).toBeInstanceOf(CancellationError);
      expect(runs[0].signal.reason).toBe(first.value.error);
      expect(await finish()).toEqual([`${text} at 0, aborted`, "new at 30"]);
      expect([second.value.value, clock.state.failures]).toEqual(["new", []]);
    },
  );

  test("a run starts after the wait, and a call that is superseded before then never runs", async () => {
    const { clock, call, finish } = setUp({ wait: 50 });
    const first = call("c");
    clock.tick(40);
    call("ca");
    clock.tick(60);
    call("cat");
    expect(await finish()).toEqual(["ca at 90, aborted", "cat at 150"]);
    expect(first.value.error).toBeInstanceOf(CancellationError);
  });

  test("a run that has ended is not aborted, and its failure is the caller's", async () => {
    const { clock, call, finish } = setUp();
    const failed = call("bad");
    clock.tick(100);
    call("new");
    expect(await finish()).toEqual(["bad at 0", "new at 100"]);
    expect([failed.value.error, clock.state.failures]).toEqual(["boom", ["boom"]]);
  });

  test.each([
    [10, []],
    [60, ["a at 50, aborted"]],
  ])("cancel and abort after %d ms end the call, and leave nothing", async (after, expected) => {
    for (const how of ["cancel", "abort"]) {
      const { clock, call, search, abort, finish } = setUp({ wait: 50 });
      const future = call("a");
      clock.tick(after);
      if (how === "cancel") search.cancel();
      else abort("stop");
      expect(future.value.error).toEqual(how === "cancel" ? expect.any(CancellationError) : "stop");
      if (how === "abort") expect(call("b").value.error).toBe("stop");
      expect(clock.state.tasks.length).toBe(expected.length);
      expect([await finish(), clock.state.failures]).toEqual([expected, []]);
    }
  });
});

test("a superseded call that nobody looks at is not reported", () =>
  simulate(async () => {
    const search = latest((signal, text) => sleep(10, { signal }).map(() => text));
    search("c");
    expect(await search("cat")).toBe("cat");
  }));

test("a call from the abort listener of the run before is the latest", () =>
  simulate(async () => {
    let third;
    const search = latest((signal, text) => {
      if (text === "first") signal.addEventListener("abort", () => (third = search("third")));
      return sleep(10).map(() => text);
    });
    search("first");
    expect(await failureOf(search("second"))).toBeInstanceOf(CancellationError);
    expect(await third).toBe("third");
  }));

test("a run gets the this of its call", async () => {
  const box = {
    name: "box",
    search: latest(function () {
      return this.name;
    }),
  };
  expect(await box.search()).toBe("box");
});

test.each([
  [() => latest("fn"), /^fn must/],
  [() => latest(String, 100), /^options must/],
  [() => latest(String, { wait: "soon" }), /^wait: /],
  [() => latest(String, { signal: {} }), /^signal must/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
