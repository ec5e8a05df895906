// Each library's fake timers, under the names that the scripts use. A call that a library lacks is left out.
const START = Date.UTC(2030, 0, 1);

function jestStyle(library, options) {
  return {
    install: () => library.useFakeTimers(options),
    uninstall: () => library.useRealTimers(),
    advance: (millis) => library.advanceTimersByTime(millis),
    next: () => library.advanceTimersToNextTimer(),
    runAll: () => library.runAllTimers(),
    runPending: () => library.runOnlyPendingTimers(),
    runTicks: () => library.runAllTicks(),
    clear: () => library.clearAllTimers(),
    count: () => library.getTimerCount(),
  };
}

function sinonStyle(library, options) {
  return {
    ...jestStyle(library, { now: START, ...options }),
    advanceAsync: (millis) => library.advanceTimersByTimeAsync(millis),
    nextAsync: () => library.advanceTimersToNextTimerAsync(),
    runAllAsync: () => library.runAllTimersAsync(),
    runPendingAsync: () => library.runOnlyPendingTimersAsync(),
    shiftDate: (millis) => library.setSystemTime(Date.now() + millis),
    now: () => Date.now(),
  };
}

function nodeStyle({ timers }, options) {
  return {
    install: () => timers.enable(options),
    uninstall: () => timers.reset(),
    advance: (millis) => timers.tick(millis),
    runAll: () => timers.runAll(),
    clear() {
      timers.reset();
      timers.enable(options);
    },
  };
}

const WITHOUT_PERFORMANCE = ["setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "Date"];

module.exports = {
  vitestFakes: (vi) => ({
    "Vitest's default": sinonStyle(vi),
    "Vitest's without performance": sinonStyle(vi, { toFake: WITHOUT_PERFORMANCE }),
  }),

  jestFakes: (jest) => ({
    "Jest's modern": sinonStyle(jest),
    "Jest's legacy": {
      ...jestStyle(jest, { legacyFakeTimers: true }),
      runTicks() {
        jest.runAllTicks();
        jest.runAllImmediates();
      },
      now: () => jest.now(),
    },
  }),

  nodeFakes: (mock) => ({
    "node:test's, all": {
      ...nodeStyle(mock, { now: START }),
      shiftDate: (millis) => mock.timers.setTime(Date.now() + millis),
      now: () => Date.now(),
    },
    "node:test's, setTimeout only": nodeStyle(mock, { apis: ["setTimeout"] }),
  }),
};
