// One suite for every scheduler.
import { ExecutionModel } from "@ec/core";
import { Duration } from "@ec/duration";
import { Scheduler, sleep } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { countedSignal, raise } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, onTestFinished, test } from "vitest";
import { injectTimers } from "./injected-timers.js";

function onInjectedTimers(options = () => ({})) {
  return (law) => {
    const host = injectTimers();
    onTestFinished(host.restore);
    const reported = [];
    const scheduler = Scheduler.create({ ...options(), reporter: (cause) => reported.push(cause) });
    return law({ scheduler, pass: host.pass, reported: () => reported });
  };
}

const subjects = {
  "the real scheduler": onInjectedTimers(),
  "the real scheduler on a lane": onInjectedTimers(() => ({ context: new SequentialExecutionContext() })),
  "the real scheduler under simulate": (law) =>
    simulate((sim) => {
      const reported = [];
      const scheduler = Scheduler.create({ reporter: (cause) => reported.push(cause) });
      const pass = (time) => sim.sleep(time).flatMap(() => sim.sleep(0));
      return law({ scheduler, pass, reported: () => reported });
    }),
  TestScheduler(law) {
    const scheduler = new TestScheduler();
    return law({ scheduler, pass: (time) => scheduler.tickAsync(time), reported: () => scheduler.state.failures });
  },
};

describe.each(Object.entries(subjects))("%s", (_, check) => {
  const law = (name, body) =>
    test(name, () =>
      check((subject) => {
        const { scheduler } = subject;
        const origin = scheduler.now();
        const starts = [];
        /** A task that notes its start, then takes the next of `lengths`. */
        const task =
          (...lengths) =>
          async () => {
            const length = lengths[starts.push(scheduler.now().minus(origin).toMillis()) - 1];
            if (length instanceof Error) throw length;
            if (length) await sleep(length, { scheduler });
          };
        return body({ ...subject, task, starts });
      }),
    );

  law("a task runs once, at its time and not on the caller's stack", async ({ scheduler, pass, task, starts }) => {
    scheduler.scheduleOnce("100ms", task());
    scheduler.scheduleOnce(-5, task());
    scheduler.scheduleOnce(Duration.Inf, task());
    scheduler.scheduleNow(task());
    expect(starts).toEqual([]);
    await pass(99);
    expect(starts).toEqual([0, 0]);
    await pass(1000);
    expect(starts).toEqual([0, 0, 100]);
  });

  law("a cancelled or aborted task never runs", async ({ scheduler, pass, task, starts }) => {
    const { signal, abort, listenerCount } = countedSignal();
    scheduler.scheduleNow(task()).cancel();
    scheduler.scheduleOnce(10, task())[Symbol.dispose]();
    scheduler.scheduleOnce(5, task(), { signal });
    scheduler.scheduleOnce(50, task(), { signal });
    scheduler.scheduleAtFixedRate(10, 100, task(), { signal });
    await pass(20);
    abort();
    scheduler.scheduleWithFixedDelay(0, 10, task(), { signal });
    scheduler.scheduleOnce(0, task(), { signal });
    await pass(1000);
    expect([starts, listenerCount()]).toEqual([[5, 10], 0]);
  });

  law("a run that gives up on the schedule's signal is not reported", async ({ scheduler, pass, reported }) => {
    const { signal, abort } = countedSignal();
    // As Node's own functions do, it wraps the reason.
    const task = () => abort("stop") ?? raise(new Error("aborted", { cause: signal.reason }));
    scheduler.scheduleAtFixedRate(10, 100, task, { signal });
    await pass(200);
    expect([signal.aborted, reported()]).toEqual([true, []]);
  });

  // time   100   200   300   400   500
  // run    [==============]
  for (const [missed, expected] of [
    [undefined, [100, 350, 400, 500]],
    ["burst", [100, 350, 350, 400, 500]],
    ["delay", [100, 350, 450, 550]],
  ]) {
    law(`after a slow run a fixed rate follows its policy: ${missed}`, async ({ scheduler, pass, task, starts }) => {
      scheduler.scheduleAtFixedRate(100, 100, task(250), { missed });
      await pass(560);
      expect(starts).toEqual(expected);
    });
  }

  law("a fixed rate keeps its period when runs take time", async ({ scheduler, pass, task, starts }) => {
    scheduler.scheduleAtFixedRate(0, 100, task(30, 60, 90, 10));
    await pass(450);
    expect(starts).toEqual([0, 100, 200, 300, 400]);
  });

  law("a fixed delay counts from the end of a run", async ({ scheduler, pass, task, starts }) => {
    scheduler.scheduleWithFixedDelay(10, 100, task(30, 250));
    await pass(600);
    expect(starts).toEqual([10, 140, 490, 590]);
  });

  law("a failure is reported and ends the repetition", async ({ scheduler, pass, task, starts, reported }) => {
    const boom = new Error("boom");
    scheduler.scheduleAtFixedRate(0, 10, task(0, boom));
    scheduler.scheduleOnce(50, () => raise("once"));
    await pass(100);
    expect([starts, reported()]).toEqual([
      [0, 10],
      [boom, "once"],
    ]);
  });

  law("continueOnError goes on", async ({ scheduler, pass, reported }) => {
    scheduler.scheduleWithFixedDelay(0, 10, () => raise("again"), { continueOnError: true });
    await pass(25);
    expect(reported()).toEqual(["again", "again", "again"]);
  });

  law("a job that cancels its own schedule runs once", async ({ scheduler, pass, task, starts }) => {
    const job = scheduler.scheduleAtFixedRate(0, 10, () => job.cancel() ?? task(5)());
    await pass(100);
    expect(starts).toEqual([0]);
  });

  law("a delay of 30 days fires then and no earlier", async ({ scheduler, pass, task, starts }) => {
    scheduler.scheduleOnce("30 days", task());
    await pass(31 * 86_400_000);
    expect(starts).toEqual([30 * 86_400_000]);
  });

  law("the clocks agree with each other", async ({ scheduler, pass }) => {
    const before = scheduler.clockMonotonic("microseconds");
    await pass(1500);
    expect(scheduler.clockMonotonic("microseconds") - before).toBe(1_500_000n);
    expect(scheduler.clockMonotonic("nanoseconds")).toBe(scheduler.now().toNanos());
    expect(Number(scheduler.clockRealTime("days"))).toBe(Math.floor(scheduler.currentTimeMillis() / 86_400_000));
  });

  law("withExecutionModel leaves the source unchanged", async ({ scheduler, pass, task, starts }) => {
    const eager = scheduler.withExecutionModel(ExecutionModel.AlwaysAsync);
    expect([eager.env.batchSize, scheduler.env.batchSize]).toEqual([1, 1024]);
    eager.scheduleOnce(10, task());
    await pass(20);
    expect(starts).toEqual([10]);
  });

  law("a bad argument is an error that names it", ({ scheduler }) => {
    expect(() => scheduler.scheduleAtFixedRate(0, 0, raise)).toThrow(/^period must be finite and longer than zero/);
    expect(() => scheduler.scheduleWithFixedDelay(0, Infinity, raise)).toThrow(/^delay must be finite/);
    expect(() => scheduler.scheduleOnce(NaN, raise)).toThrow(/^delay must be a length of time, got NaN/);
    expect(() => scheduler.scheduleAtFixedRate("soon", 1, raise)).toThrow(/^initialDelay: cannot read "soon"/);
    expect(() => scheduler.scheduleAtFixedRate(0, 1, raise, { missed: "drop" })).toThrow(/^missed must be/);
    expect(() => scheduler.scheduleOnce(1)).toThrow(/^task must be a function/);
  });
});
