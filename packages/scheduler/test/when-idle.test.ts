import { Success } from "@ec/core";
import { scheduleOn, sleep } from "@ec/scheduler";
import { raise } from "@ec/test-support";
import { TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const everyHundred = { nextRun: (after) => new Date((Math.floor(after / 100) + 1) * 100) };
const IDLE = Success(undefined);

describe.each([
  ["a fixed rate", (scheduler, task) => scheduler.scheduleAtFixedRate(100, 100, task)],
  ["a fixed delay", (scheduler, task) => scheduler.scheduleWithFixedDelay(100, 100, task)],
  ["a calendar", (scheduler, task) => scheduleOn(everyHundred, task, { scheduler })],
])("whenIdle of %s", (_, start) => {
  test.each([true, false])("waits for the run that is under way and no other (cancelled: %o)", (cancels) => {
    const scheduler = new TestScheduler();
    const job = start(scheduler, () => sleep(250, { scheduler }));
    expect(job.whenIdle().value).toEqual(IDLE);
    scheduler.tick(110);
    if (cancels) job.cancel();
    const idle = job.whenIdle();
    scheduler.tick(239);
    expect(idle.isCompleted).toBe(false);
    scheduler.tick(1);
    expect(idle.value).toEqual(IDLE);
    expect(scheduler.state.tasks.length).toBe(cancels ? 0 : 1);
  });

  test("succeeds after a run that fails, which is reported", () => {
    const scheduler = new TestScheduler();
    const job = start(scheduler, () => sleep(50, { scheduler }).map(() => raise("boom"), scheduler));
    scheduler.tick(110);
    const idle = job.whenIdle();
    scheduler.tickAll();
    expect([idle.value, job.whenIdle().value, scheduler.state.failures]).toEqual([IDLE, IDLE, ["boom"]]);
  });

  test("sees a run from its first line", () => {
    const scheduler = new TestScheduler();
    let idle;
    const job = start(scheduler, () => {
      idle = job.whenIdle();
      return sleep(50, { scheduler });
    });
    scheduler.tick(149);
    expect(idle.isCompleted).toBe(false);
    scheduler.tick(1);
    expect(idle.value).toEqual(IDLE);
  });
});
