const nothing = () => {};

function setThenCancel(set, cancel) {
  return (size) => {
    const handles = new Array(size);
    for (let n = 0; n < size; n++) handles[n] = set(1000 + ((n * 7919) % 60_000));
    for (const handle of handles) cancel(handle);
    return handles.length;
  };
}

export const timers = {
  title: "Set 200,000 timers of mixed delays, then cancel them",
  size: 200_000,
  scales: true,
  floors: { setTimeout: 0.6 },
  contestants: {
    async "@ec"() {
      const scheduler = (await import("@ec/scheduler")).Scheduler.global;
      return setThenCancel(
        (delay) => scheduler.scheduleOnce(delay, nothing),
        (handle) => handle.cancel(),
      );
    },
    setTimeout: () => setThenCancel((delay) => setTimeout(nothing, delay), clearTimeout),
  },
};

const TEXTS = ["250ms", "5s", "30 minutes", "2h", "7 days"];

function parseAll(toMillis) {
  return (size) => {
    let sum = 0;
    for (let n = 0; n < size; n++) sum += toMillis(TEXTS[n % 5]);
    return sum;
  };
}

export const parse = {
  title: 'Parse "250ms", "5s", "30 minutes", "2h", "7 days"',
  size: 100_000,
  expected: (size) => (size / 5) * 613_805_250,
  floors: { ms: 1.5 },
  contestants: {
    async "@ec"() {
      const { Duration } = await import("@ec/duration");
      return parseAll((text) => Duration.parse(text).toMillis());
    },
    ms: async () => parseAll((await import("ms")).default),
  },
};

function sumOver(calculate) {
  return (size) => {
    let sum = 0;
    for (let n = 0; n < size; n++) sum += calculate(n % 100, n % 1000);
    return sum;
  };
}

export const arithmetic = {
  title: "`seconds(a).plus(millis(b)).mul(3).toMillis()`",
  size: 200_000,
  expected: sumOver((a, b) => (a * 1000 + b) * 3),
  floors: { Effect: 1.5 },
  contestants: {
    async "@ec"() {
      const { millis, seconds } = await import("@ec/duration");
      return sumOver((a, b) => seconds(a).plus(millis(b)).mul(3).toMillis());
    },
    async Effect() {
      const { millis, seconds, sum, times, toMillis } = await import("effect/Duration");
      return sumOver((a, b) => toMillis(times(sum(seconds(a), millis(b)), 3)));
    },
  },
};

async function sleepOften(size) {
  const start = Date.now();
  for (let n = 0; n < size; n++) await new Promise((wake) => setTimeout(wake, 10));
  return (Date.now() - start) / 10;
}

export const virtualSleep = {
  title: "20,000 chained `setTimeout` sleeps in virtual time",
  size: 20_000,
  scales: true,
  floors: { "fake-timers": 4 },
  contestants: {
    async "@ec"() {
      const { simulate } = await import("@ec/testkit");
      return (size) => simulate(() => sleepOften(size));
    },
    async "fake-timers"() {
      const { install } = (await import("@sinonjs/fake-timers")).default;
      return async (size) => {
        const clock = install({ loopLimit: size + 1, toFake: ["setTimeout", "clearTimeout", "Date"] });
        const slept = sleepOften(size);
        await clock.runAllAsync();
        clock.uninstall();
        return slept;
      };
    },
  },
};
