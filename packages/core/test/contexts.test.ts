import { Await, batchable, ExecutionContext, ExecutionModel, Future, RejectedExecutionError } from "@ec/core";
import { SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise, range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import pLimit from "p-limit";
import { describe, expect, test, vi } from "vitest";

const { global, parasitic } = ExecutionContext;

describe("global", () => {
  test("is first in, first out across batches", async () => {
    const seen = [];
    for (const n of range(3000)) global.execute(() => seen.push(n));
    await Future.of(() => {});
    expect(seen).toEqual(range(3000));
  });

  test("a task that resubmits itself does not starve a real timer", async () => {
    let isFlagSet = false;
    setTimeout(() => {
      isFlagSet = true;
    }, 10);
    const spin = () => (isFlagSet ? Future.successful("ended") : Future.unit.flatMap(spin));
    expect(await spin()).toBe("ended");
  });

  test("keeps working under fake timers, and after them", async () => {
    const longChain = () => range(5000).reduce((future) => future.map((n) => n + 1), Future.successful(0));
    vi.useFakeTimers();
    try {
      expect(await longChain()).toBe(5000);
    } finally {
      vi.useRealTimers();
    }
    expect(await longChain()).toBe(5000);
  });

  test("a callback does not inherit the context of its future", async () => {
    let hops = 0;
    const counting = ExecutionContext.fromExecutor((task) => {
      hops++;
      task();
    });
    await Future.of(() => 1, counting).map((n) => n);
    expect(hops).toBe(1);
  });
});

test("parasitic runs on the caller's stack, and nested tasks after their submitter", () => {
  const seen = [];
  parasitic.execute(() => {
    parasitic.execute(() => seen.push("inner"));
    seen.push("outer");
  });
  expect(seen).toEqual(["outer", "inner"]);
});

describe("fromExecutor", () => {
  test("a limiter stays occupied by a body and by an async callback, but not by a returned future", () =>
    simulate(async (sim) => {
      const ec = ExecutionContext.fromExecutor(pLimit(1));
      const timeOfNext = () => Future.of(() => sim.elapsed().toMillis(), ec);
      Future.of(() => sim.sleep(10), ec);
      expect(await timeOfNext()).toBe(10);
      for (const method of ["map", "flatMap", "foreach", "andThen"]) {
        Future.unit[method](async () => await sim.sleep(10), ec);
      }
      expect(await timeOfNext()).toBe(50);
      Future.unit.flatMap(() => sim.sleep(10), ec);
      expect(await timeOfNext()).toBe(50);
    }));

  test("a step that is refused or dropped fails its future", async () => {
    const refusing = ExecutionContext.fromExecutor(() => raise("full"));
    const dropping = ExecutionContext.fromExecutor({ execute: (_, onDropped) => onDropped("dropped") });
    const rejecting = ExecutionContext.fromExecutor(() => Promise.reject("cleared"));
    const errors = [refusing, dropping, rejecting].map((ec) => failureOf(Future.of(raise, ec)));
    expect(await Promise.all(errors)).toEqual(["full", "dropped", "cleared"]);
  });

  test("a service keeps its life cycle", async () => {
    const ec = ExecutionContext.fromExecutorService(new SequentialExecutionContext());
    const accepted = Future.of(() => 1, ec);
    await ec[Symbol.asyncDispose]();
    expect([ec.isShutdown, ec.isTerminated, await accepted]).toEqual([true, true, 1]);
    expect(await failureOf(Future.of(raise, ec))).toBeInstanceOf(RejectedExecutionError);
  });
});

describe("batching", () => {
  function counted() {
    const counter = { hops: 0 };
    const execute = (task) => {
      counter.hops++;
      global.execute(task);
    };
    return { counter, ec: ExecutionContext.batching({ execute, reportFailure: raise }) };
  }

  test("nested batchable tasks share one hop, and others take their own", () =>
    simulate(async (sim) => {
      const { counter, ec } = counted();
      const seen = [];
      const outer = () => {
        ec.execute(() => seen.push("plain"));
        for (const n of range(2)) ec.execute(batchable(() => seen.push(n)));
      };
      ec.execute(batchable(outer));
      await sim.sleep(1);
      expect([seen, counter.hops]).toEqual([[0, 1, "plain"], 2]);
    }));

  test("a task that blocks hands the rest of its batch on", async () => {
    const { ec } = counted();
    const waitForNext = () =>
      Await.result(
        Future.of(() => "next", ec),
        "1s",
      );
    expect(await Future.of(waitForNext, ec)).toBe("next");
  });
});

test("batch sizes round up to a power of two", () => {
  const sizes = [1, 3, 1024, 1025].map((size) => ExecutionModel.batched(size).recommendedBatchSize);
  expect(sizes).toEqual([1, 4, 1024, 2048]);
  expect(ExecutionModel.Default).toEqual(ExecutionModel.batched(1024));
  expect(() => ExecutionModel.batched(0)).toThrow(RangeError);
});
