import { CancellationError } from "@ec/core";
import { Scheduler, scheduleOn, sleep } from "@ec/scheduler";
import { latestDue } from "@ec/scheduler/internal";
import { countedSignal, raise } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { Cron } from "croner";
import fc from "fast-check";
import { expect, test } from "vitest";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const every = (period) => ({ nextRun: (after) => new Date((Math.floor(after / period) + 1) * period) });

/** A scheduler whose wall clock starts at 0 and can jump. `runs` gets the due time and the wall clock of each run. */
function wall() {
  const clock = new TestScheduler();
  const methods = ["now", "scheduleOnce", "execute", "reportFailure"];
  const scheduler = Object.fromEntries(methods.map((name) => [name, clock[name].bind(clock)]));
  let offset = 0;
  scheduler.currentTimeMillis = () => clock.now().toMillis() + offset;
  const runs = [];
  const record = (due) => void runs.push([due.getTime(), scheduler.currentTimeMillis()]);
  return { clock, scheduler, runs, record, jump: (by) => (offset += by) };
}

test.each([
  [5 * HOUR + 1, 5 * HOUR + 1],
  [-HOUR, 0],
])("the date %d runs once, at %d, and leaves nothing", (date, at) => {
  const { clock, scheduler, runs, record } = wall();
  const { signal, listenerCount } = countedSignal();
  scheduleOn(new Date(date), record, { scheduler, signal });
  expect(runs).toEqual([]);
  clock.tickAll();
  expect([runs, listenerCount()]).toEqual([[[date, at]], 0]);
});

test("a TestScheduler supplies the date", () => {
  const scheduler = new TestScheduler();
  const starts = [];
  scheduleOn(new Date(scheduler.currentTimeMillis() + HOUR), () => starts.push(scheduler.now().toMillis()), {
    scheduler,
  });
  scheduler.tickAll();
  expect(starts).toEqual([HOUR]);
});

test("after a jump ahead, one run within a minute stands for all that were missed", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(HOUR), record, { scheduler });
  jump(5.5 * HOUR);
  clock.tick(HOUR);
  expect(runs).toEqual([
    [5 * HOUR, 5.5 * HOUR + MINUTE],
    [6 * HOUR, 6 * HOUR],
  ]);
});

test("after a jump back, no time runs twice or early", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(HOUR), record, { scheduler });
  clock.tick(2.5 * HOUR);
  jump(-4 * HOUR);
  clock.tick(5 * HOUR);
  expect(runs).toEqual([1, 2, 3].map((n) => [n * HOUR, n * HOUR]));
});

test.each([
  [HOUR, []],
  [23 * HOUR, [expect.stringMatching(/set back .* waits until the clock has caught up/)]],
])("a step back by %d ms runs no time twice, and reports %o", (step, reports) => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(HOUR), record, { scheduler });
  clock.tick(2 * HOUR);
  jump(-step);
  clock.tick(step + HOUR);
  expect(runs).toEqual([1, 2, 3].map((n) => [n * HOUR, n * HOUR]));
  expect(clock.state.failures.map((error) => error.message)).toEqual(reports);
});

test.each([0, 5 * MINUTE])("after a clock that was a year ahead is corrected, runs of %d ms go on", (takes) => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(HOUR), (due) => record(due) ?? sleep(takes, { scheduler }), { scheduler });
  clock.tick(1.5 * HOUR);
  jump(8760 * HOUR);
  clock.tick(2 * MINUTE);
  jump(-8760 * HOUR);
  clock.tick(2 * HOUR);
  expect(runs.map(([due]) => due / HOUR)).toEqual([1, 8761, 2, 3]);
  expect(clock.state.failures.map(String)).toEqual([
    expect.stringMatching(/^IllegalStateError: .* last ran for 1971-01-01T01:00.* reads 1970-01-01T01:3.* correction/),
  ]);
});

test("a clock that falls far behind and comes back does not repeat the last time", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(HOUR), record, { scheduler });
  clock.tick(1.25 * HOUR);
  jump(-8760 * HOUR);
  clock.tick(5 * MINUTE);
  jump(8760 * HOUR);
  clock.tick(HOUR);
  expect(runs).toEqual([1, 2].map((n) => [n * HOUR, n * HOUR]));
});

test("a time that ran days early runs again when it really comes", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  scheduleOn(every(24 * HOUR), record, { scheduler });
  jump(48 * HOUR);
  clock.tick(MINUTE);
  jump(-48 * HOUR);
  clock.tick(48 * HOUR);
  expect(runs.map(([due]) => due / HOUR)).toEqual([48, 24, 48]);
});

test("a clock that was ahead at the start, and is put right, brings the earlier times", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  jump(1000 * HOUR);
  scheduleOn(every(HOUR), record, { scheduler });
  jump(-1000 * HOUR);
  clock.tick(HOUR);
  expect(runs).toEqual([[HOUR, HOUR]]);
});

test("ten years of missed seconds take few questions", () => {
  const { clock, scheduler, runs, record, jump } = wall();
  const cron = new Cron("* * * * * *", { timezone: "UTC" });
  let questions = 0;
  scheduleOn({ nextRun: (after) => ++questions && cron.nextRun(after) }, record, { scheduler });
  jump(87_600 * HOUR + 500);
  clock.tick(1000);
  expect(runs).toEqual([[87_600 * HOUR + 1000, 87_600 * HOUR + 1500]]);
  expect(questions).toBeLessThan(80);
});

test("the latest due time is the one that a walk would find", () => {
  const time = fc.integer({ min: -500, max: 500 });
  const property = fc.property(fc.array(time, { size: "large" }), time, time, (times, last, now) => {
    times.sort((a, b) => a - b);
    const calendar = { nextRun: (after) => times.map((t) => new Date(t)).find((date) => date > after) };
    expect(latestDue("when", calendar, last, now)).toBe(times.findLast((t) => t > last && t <= now));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a slow run is followed by one for the times that passed", () => {
  const { clock, scheduler, runs, record } = wall();
  scheduleOn(every(100), (due) => record(due) ?? sleep(runs.length === 1 ? 250 : 1, { scheduler }), { scheduler });
  clock.tick(450);
  expect(runs.join(" ")).toBe("100,100 300,350 400,400");
});

test.each([
  ["30 2 * * *", "2026-03-07T00:00Z", 72, ["07T07:30", "08T07:00", "09T06:30"]],
  ["0 9 * * *", "2026-03-07T00:00Z", 48, ["07T14:00", "08T13:00"]],
  ["30 1 * * *", "2026-10-31T00:00Z", 72, ["31T05:30", "01T05:30", "02T06:30"]],
  ["0 * * * *", "2026-11-01T04:30Z", 3, ["01T05:00", "01T06:00", "01T07:00"]],
])("croner's %o in New York from %s crosses the change of time", async (pattern, start, hours, expected) => {
  const runs = [];
  const body = async () => {
    const cron = new Cron(pattern, { timezone: "America/New_York" });
    const job = scheduleOn(cron, (due) => runs.push([due.toISOString().slice(8, 16), Date.now() - due]));
    await sleep(hours * HOUR);
    job.cancel();
  };
  await simulate(body, { startDate: new Date(start) });
  expect(runs).toEqual(expected.map((time) => [time, 0]));
});

test.each([
  [undefined, 1],
  [true, 3],
])("with continueOnError %o, %d failures are reported", (continueOnError, count) => {
  const { clock, scheduler } = wall();
  scheduleOn(every(100), () => raise("boom"), { scheduler, continueOnError });
  clock.tick(350);
  expect(clock.state.failures).toEqual(Array(count).fill("boom"));
});

test.each(["cancel", "abort", "abort first", "abort inside"])("%s leaves nothing, and is not reported", (how) => {
  const { clock, scheduler, runs, record } = wall();
  const { signal, abort, listenerCount } = countedSignal();
  if (how === "abort first") abort("stop");
  const task = (due) => record(due) ?? (how === "abort inside" && (abort("stop") ?? signal.throwIfAborted()));
  const job = scheduleOn(every(100), task, { scheduler, signal });
  clock.tick(150);
  if (how === "cancel") job[Symbol.dispose]();
  if (how === "abort") abort("stop");
  expect([listenerCount(), clock.state.tasks, clock.state.failures]).toEqual([0, [], []]);
  expect(runs.length).toBe(how === "abort first" ? 0 : 1);
});

test("a dropped run does not end the schedule, and a queued one can be cancelled", () =>
  simulate(async () => {
    const held = [];
    const scheduler = Scheduler.create({ context: { execute: (run, drop) => held.push({ run, drop }) } });
    const job = scheduleOn(every(100), raise, { scheduler });
    await sleep(450);
    held.shift().drop(new CancellationError("cleared"));
    await sleep(10);
    expect(held.length).toBe(0);
    await sleep(50);
    job.cancel();
    held.shift().run();
  }));

const FAULTS = [
  [() => raise(new Error("no table")), TypeError, /^when\.nextRun\(1970.*\) threw: no table/],
  [() => new Date(NaN), RangeError, /^when\.nextRun.* got an invalid Date/],
  [() => 5000, TypeError, /when\.nextRun.* must be a Date, null or undefined, got 5000/],
  [(after) => after, RangeError, /^when\.nextRun.* must return a later time/],
];

test.each(FAULTS)("the calendar %s is refused at the call", (nextRun, type, message) => {
  const call = () => scheduleOn({ nextRun }, raise, { scheduler: wall().scheduler });
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test.each(FAULTS)("later on, %s is reported once, and the due run is not lost", (fault, _, message) => {
  for (const lateness of [0, 5]) {
    const { clock, scheduler, runs, record, jump } = wall();
    const nextRun = (after) => (after < 100 ? new Date(100) : fault(after));
    scheduleOn({ nextRun }, record, { scheduler, continueOnError: true });
    jump(lateness);
    clock.tickAll();
    expect(runs).toEqual([[100, 100 + lateness]]);
    expect(clock.state.failures.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  }
});

test.each([
  ["0 9 * * *", TypeError, /^when must be a Date or a Calendar.*croner/],
  [1000, TypeError, /^when must be a Date or a Calendar/],
  [null, TypeError, /^when must be a Date or a Calendar/],
  [new Date(NaN), RangeError, /^when must be a valid Date/],
])("%o is no time to run", (when, type, message) => {
  expect(() => scheduleOn(when, raise)).toThrow(type);
  expect(() => scheduleOn(when, raise)).toThrow(message);
});
