// How a test moves time. A step is a call of the fake timers with its argument, or one of the suite's own:
// "start" sets the scenario going again, "reinstall" swaps the fake timers for new ones, and "dawdle" takes real time.
// A script runs under the libraries that have all of its calls.

const times = (count, step) => Array.from({ length: count }, () => step);
const by = (call, amounts) => amounts.map((millis) => [call, millis]);

/** These stop just before and on the scenarios' deadlines, and pass no multiple of 100. */
const FINE = [0, 1, 1, 1, 26, 1, 19, 1, 49, 1, 1, 48, 1, 49, 1, 49, 1, 49, 1, 99, 1, 99, 1];
const COARSE = [350, 1000, 3_600_000, 7 * 24 * 3_600_000];
const [BEFORE, AFTER] = [by("advance", [50, 49, 1, 20]), by("advance", [79, 1, 19, 1, 99, 1, 100])];
const HOUR = 3_600_000;

/** Those that leave a consumer of ticks every 100 ms time to pull after each. */
const steady = {
  "small advances": by("advance", FINE),
  "small async advances": by("advanceAsync", FINE),
  "large async advances": by("advanceAsync", COARSE),
  "the next timer": times(12, ["next"]),
  "the next timer, async": times(12, ["nextAsync"]),
  "all timers": times(3, ["runAll"]),
  "all timers, async": [["runAllAsync"]],
  "pending timers": times(5, ["runPending"]),
  "pending timers, async": times(5, ["runPendingAsync"]),
  "ticks and immediates": [["runTicks"], ["advance", 100], ["runTicks"], ["advance", 100]],
  "clearing all timers": [...BEFORE, ["clear"], ["advance", 1000], ["start"], ...BEFORE, ...AFTER],
  "clearing, then starting at once": [["clear"], ["start"], ...BEFORE, ["clear"], ["start"], ...BEFORE, ...AFTER],
  reinstalling: [...BEFORE, ["reinstall"], ["start"], ...BEFORE, ...AFTER],
  "setting the date forward": [["advance", 50], ["shiftDate", HOUR], ...BEFORE, ...AFTER],
  "setting the date back": [["advance", 50], ["shiftDate", -HOUR], ...BEFORE, ...AFTER],
  "a slow test": [["dawdle", 4], ...BEFORE, ["dawdle", 4], ...AFTER],
};

const scripts = {
  ...steady,
  "large advances": by("advance", COARSE),
  "starting again midway": [["advance", 35], ["start"], ...by("advance", [64, 1, 34, 1, 64, 1, 34, 1, 500])],
};

const sweeping = {
  "one advance": [["advance", 5000]],
  "one async advance": [["advanceAsync", 5000]],
  "all timers": [["runAll"]],
  "all timers, async": [["runAllAsync"]],
  "pending timers": times(2, ["runPending"]),
};

module.exports = { scripts, steady, sweeping };
