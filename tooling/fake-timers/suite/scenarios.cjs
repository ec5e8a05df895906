// What is set going. Each scenario runs once with our packages as `api`, and once with their plain equivalents.
// `log` records an event, and `watch` has a future's state recorded after each call of the fake timers.
const { block, microtasks } = require("./real-time.cjs");

const MANY = 1100;
const wait = (millis, value) => new Promise((resolve) => setTimeout(resolve, millis, value));

function raise(message) {
  throw new Error(message);
}

/** Periodic work that cancels itself, so that running all timers ends. */
function periodic(method, { initialDelay = 100, period = 100, runs = 5, task = () => {} } = {}) {
  return ({ Scheduler }, { log }) => {
    let run = 0;
    const job = Scheduler.global[method](initialDelay, period, () => {
      log(`run ${++run}`);
      if (run === runs) job.cancel();
      return task();
    });
  };
}

function consume(makeStream, { count = 4, show = () => "" } = {}) {
  return async (api, { log }) => {
    (async () => {
      let seen = 0;
      for await (const element of makeStream(api)) {
        log(`element ${++seen} ${show(element)}`);
        if (seen === count) break;
      }
      log("end");
    })();
    await microtasks();
  };
}

async function* typing() {
  for (const [text, pause] of Object.entries({ a: 30, b: 170, c: 40, d: 40, e: 150, f: 10 })) {
    yield text;
    await wait(pause);
  }
}

const scenarios = {
  scheduleOnce({ Scheduler }, { log }) {
    for (const millis of [250, 100, 30, 101]) Scheduler.global.scheduleOnce(millis, () => log(`after ${millis}`));
  },

  "equal deadlines, among plain timers"({ Scheduler, delay }, { log }) {
    for (const round of [1, 2, 3]) {
      Scheduler.global.scheduleOnce(100, () => log(`scheduleOnce ${round}`));
      setTimeout(() => log(`setTimeout ${round}`), 100);
      delay(100, () => log(`delay ${round}`));
    }
  },

  "delays of 0, 1 and 2 ms"({ Scheduler, sleep }, { log, watch }) {
    for (const millis of [2, 1, 0]) {
      Scheduler.global.scheduleOnce(millis, () => log(`after ${millis}`));
      watch(sleep(millis));
    }
  },

  "timers set by timers"({ Scheduler }, { log }) {
    const next = ([millis, ...rest]) =>
      Scheduler.global.scheduleOnce(millis, () => {
        log(`after ${millis}`);
        if (rest.length > 0) next(rest);
      });
    next([1, 0, 1, 2, 0, 0, 96, 100]);
  },

  "an hour and a week"({ sleep }, { watch }) {
    watch(sleep(3_600_000));
    watch(sleep(7 * 24 * 3_600_000));
  },

  "sleep and delay"({ sleep, delay }, { watch }) {
    watch(sleep(100));
    watch(delay(200, () => "value"));
    watch(delay(150, () => raise("broken")));
    watch(delay(50, () => sleep(100)));
  },

  async "awaited sleeps"({ sleep }, { log }) {
    (async () => {
      for (const millis of [100, 1, 0, 2, 97, 100]) {
        await sleep(millis);
        log(`slept ${millis}`);
      }
    })();
    await microtasks();
  },

  "a delayed context"({ delayedExecutionContext }, { log }) {
    const context = delayedExecutionContext(100);
    context.execute(() => {
      log("first");
      context.execute(() => log("second"));
    });
  },

  "a timeout that expires"({ timeout }, { log, watch }) {
    watch(timeout(new Promise(() => {}), 100));
    watch(timeout((signal) => new Promise(() => signal.addEventListener("abort", () => log("aborted"))), 200));
  },

  async "a timeout that is met"({ timeout, sleep }, { watch }) {
    watch(timeout(wait(50, "in time"), 200));
    watch(timeout(sleep(100), 300));
    await microtasks();
  },

  async "retry of a task that throws"({ retry }, { log, watch }) {
    const task = (attempt) => {
      log(`attempt ${attempt}`);
      raise(`failure ${attempt}`);
    };
    watch(retry(task, { maxAttempts: 4, delay: 50 }));
    await microtasks();
  },

  async "retry of an async task that takes time"({ retry }, { log, watch }) {
    const task = async (attempt) => {
      log(`attempt ${attempt}`);
      await wait(20);
      return attempt < 3 ? raise("not yet") : "at last";
    };
    watch(retry(task, { maxAttempts: 5, delay: 80 }));
    await microtasks();
  },

  async "retry around timeout"({ retry, timeout }, { log, watch }) {
    const task = (attempt) => {
      log(`attempt ${attempt}`);
      return timeout(new Promise(() => {}), 60);
    };
    watch(retry(task, { maxAttempts: 3, delay: 40 }));
    await microtasks();
  },

  "a fixed rate": periodic("scheduleAtFixedRate"),
  "a fixed rate that starts at once": periodic("scheduleAtFixedRate", { initialDelay: 0 }),
  "a fixed rate of 1 ms": periodic("scheduleAtFixedRate", { initialDelay: 1, period: 1 }),
  "a fixed rate of 2 ms": periodic("scheduleAtFixedRate", { initialDelay: 2, period: 2 }),
  "a fixed rate whose runs take real time": periodic("scheduleAtFixedRate", { runs: 3, task: () => block(2) }),
  "a fixed delay": periodic("scheduleWithFixedDelay", { initialDelay: 50 }),
  "a fixed delay of 1 ms": periodic("scheduleWithFixedDelay", { initialDelay: 1, period: 1 }),
  "a fixed delay after async runs": periodic("scheduleWithFixedDelay", { runs: 3, task: () => wait(50) }),

  awakeDelay: consume((api) => api.awakeDelay(100)),
  fixedDelay: consume((api) => api.fixedDelay(100)),
  delayStream: consume((api) => api.delayStream(["a", "b"], 100), { show: String }),
  debounce: consume((api) => api.debounce(typing(), 100), { count: Infinity, show: String }),

  async "a lane's stallAfter"({ SequentialExecutionContext }, { log }) {
    const lane = new SequentialExecutionContext({ stallAfter: 100, reporter: (error) => log(error.name) });
    for (const millis of [50, 150, 99]) {
      lane.run(() => {
        log(`task of ${millis}`);
        return wait(millis);
      });
    }
    await microtasks();
  },

  cancelling({ Scheduler }, { log }) {
    const once = (millis, task) => Scheduler.global.scheduleOnce(millis, task);
    once(10, () => log("cancelled at once")).cancel();
    const first = once(100, () => {
      log("cancels the rest");
      for (const handle of [first, ...rest, ...rest]) handle.cancel();
    });
    const rest = [
      once(100, () => log("same deadline")),
      once(200, () => log("later")),
      Scheduler.global.scheduleAtFixedRate(150, 150, () => log("periodic")),
    ];
    once(300, () => log("kept"));
  },

  async aborting({ Scheduler, sleep, retry }, { log, watch }) {
    const controller = new AbortController();
    const { signal } = controller;
    setTimeout(() => controller.abort(new Error("enough")), 100);
    Scheduler.global.scheduleOnce(200, () => log("not aborted"), { signal });
    watch(sleep(50, { signal }));
    watch(sleep(200, { signal }));
    watch(retry(() => raise("again"), { maxAttempts: 9, delay: 150, signal }));
    await microtasks();
  },
};

/** These merge the ticks that their consumer missed, as a chain of timeouts does not. So it must miss none. */
const grids = {
  awakeEvery: consume((api) => api.awakeEvery(100)),
  fixedRate: consume((api) => api.fixedRate(100)),
};

/** More than the 1,024 tasks after which the global context yields to the event loop. */
const crowds = {
  "1,100 timers"({ Scheduler }, { log }) {
    for (let n = 0; n < MANY; n++) Scheduler.global.scheduleOnce(1 + (n % 7), () => log(`timer ${n}`));
  },

  async "1,100 awaited sleeps at once"({ sleep }, { log }) {
    for (let n = 0; n < MANY; n++) {
      (async () => {
        await sleep(100);
        log("woke");
      })();
    }
    await microtasks();
  },

  async "1,100 awaited sleeps in a row"({ sleep }, { log }) {
    (async () => {
      for (let n = 0; n < MANY; n++) {
        await sleep(3);
        log(`sleep ${n}`);
      }
    })();
    await microtasks();
  },

  "1,100 runs at a fixed rate": periodic("scheduleAtFixedRate", { initialDelay: 3, period: 3, runs: MANY }),
  "1,100 runs with a fixed delay": periodic("scheduleWithFixedDelay", { initialDelay: 3, period: 3, runs: MANY }),
  "1,100 ticks of a stream": consume((api) => api.fixedDelay(3), { count: MANY }),
};

module.exports = { scenarios, grids, crowds };
