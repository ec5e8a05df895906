// Types that say more than those of earlier releases, and must still take what those took for a good reason.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { BROWSER, compile, errorsOf } from "./compiler.js";
import { createProject } from "./project.js";

let project;
beforeAll(async () => {
  project = await createProject(["duration", "core", "sequential", "scheduler", "testkit"]);
});

const errorsIn = (source) => errorsOf(compile(project, { "app.mts": source }, BROWSER));

test("a Duration is finite only once it is known to be", () => {
  const source = `
    import { Duration, FiniteDuration, seconds } from "@ec/duration";
    export const show = (d: Duration) => (d.isFinite() ? d.toMillis() : d.toString());
    export const narrow = (d: Duration): FiniteDuration => (d instanceof FiniteDuration ? d : d.neg().isFinite() ? seconds(1) : Duration.Zero);
    export const known: FiniteDuration[] = [seconds(1).plus(seconds(2)).mul(2).neg(), Duration.of(1, "s"), seconds(1).fromNow().timeLeft()];
    // @ts-expect-error
    export const infinite: FiniteDuration = Duration.Inf;
    // @ts-expect-error
    export const unknown: FiniteDuration = seconds(1).plus(Duration.Inf);`;
  expect(errorsIn(source)).toEqual([]);
});

test("a lane's options have one rate, unless they say that they have a list", () => {
  const source = `
    import { BoundedExecutionContext, KeyedSequential, type LaneOptions, type Rate } from "@ec/sequential";
    export const limitOf = ({ rate }: LaneOptions): number => (rate ? rate.limit : Infinity);
    const several: LaneOptions<Rate[]> = { rate: [{ limit: 1, per: "1s" }] };
    export const lanes = [new KeyedSequential(several), new BoundedExecutionContext(1, { rate: [{ limit: 1, per: 1, unit: "rows" }] })];`;
  expect(errorsIn(source)).toEqual([]);
});

test("durations pass between copies, also to and from one whose types have no mark of finiteness", () => {
  const types = readFileSync(join(project.folder, "node_modules/@ec/duration/dist/index.d.ts"), "utf8");
  const unmarked = types.replaceAll(/^.*readonly ecFinite.*$/gm, "");
  expect(unmarked).not.toBe(types);
  for (const copy of [types, unmarked]) {
    project.write("copy.d.mts", copy);
    const source = `
      import * as ours from "@ec/duration";
      import * as theirs from "./copy.mjs";
      export const from: [ours.FiniteDuration, ours.Duration, ours.Deadline] = [theirs.seconds(1), theirs.Duration.Inf, theirs.Deadline.now()];
      export const to: [theirs.FiniteDuration, theirs.Duration, theirs.Deadline] = [ours.seconds(1), ours.Duration.Inf, ours.Deadline.now()];`;
    expect(errorsIn(source)).toEqual([]);
  }
});

test("our jobs have whenIdle, and a user's scheduler needs none", () => {
  const source = `
    import type { Cancelable, Future } from "@ec/core";
    import { Scheduler, scheduleOn, sleep } from "@ec/scheduler";
    import { simulate, TestScheduler } from "@ec/testkit";
    declare const plain: Cancelable;
    declare const rest: Omit<Scheduler, "scheduleAtFixedRate" | "scheduleWithFixedDelay">;
    const mine: Scheduler = { ...rest, scheduleAtFixedRate: () => plain, scheduleWithFixedDelay: () => plain };
    const start = (scheduler = Scheduler.global) => sleep(1, { scheduler });
    start(mine);
    export const idle: Future<void>[] = [
      Scheduler.global.scheduleAtFixedRate(0, 1, () => {}).whenIdle(),
      Scheduler.create().withExecutionModel(rest.executionModel).scheduleWithFixedDelay(0, 1, () => {}).whenIdle(),
      new TestScheduler().scheduleAtFixedRate(0, 1, () => {}).whenIdle(),
      scheduleOn(new Date(), () => {}, { scheduler: mine }).whenIdle(),
    ];
    simulate((sim) => sim.scheduler.scheduleAtFixedRate(0, 1, () => {}).whenIdle());
    // @ts-expect-error
    mine.scheduleAtFixedRate(0, 1, () => {}).whenIdle();`;
  expect(errorsIn(source)).toEqual([]);
});

test("batched, latest and scope infer their results", () => {
  const source = `
    import type { Future } from "@ec/core";
    import { batched, latest, scope } from "@ec/scheduler";
    const load = batched(async (ids: number[]) => ids.map((id) => (id ? { id } : new Error("none"))), { maxSize: 9 });
    const write = batched(async (_rows: string[]) => {}, { maxSize: 9 });
    const log = batched((_rows: string[]) => {}, { maxSize: 9 });
    const search = latest(async (signal, text: string) => signal.aborted || text === "");
    export const results: [Future<{ id: number }>, Future<void>, Future<void>, Future<boolean>, Future<number>] = [
      load(1), write(""), log(""), search(""), scope(({ fork }) => fork(async () => 1)),
    ];
    // @ts-expect-error
    load("1");`;
  expect(errorsIn(source)).toEqual([]);
});
