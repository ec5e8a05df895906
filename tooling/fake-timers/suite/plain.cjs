// What a user would write with setTimeout alone, under the names of our API. It is the suite's reference.

/** A promise that, like a future, shows at once that it has ended. `start` returns the way to clean up. */
function operation(start, signal) {
  const listeners = [];
  let end;
  const promise = new Promise((resolve, reject) => {
    end = (outcome) => {
      if (promise.value !== undefined) return;
      promise.value = outcome;
      cleanUp?.();
      if (outcome.ok) resolve(outcome.value);
      else reject(outcome.error);
      for (const listener of listeners) listener(outcome);
    };
  });
  let cleanUp;
  promise.catch(() => {});
  promise.listeners = listeners;
  const fail = (error) => end({ ok: false, error });
  cleanUp = start((value) => end({ ok: true, value }), fail);
  signal?.addEventListener("abort", () => fail(signal.reason));
  return promise;
}

/** Calls `task`, and goes on at once unless it returns a promise. */
function follow(task, succeed, fail) {
  let result;
  try {
    result = task();
  } catch (error) {
    fail(error);
    return;
  }
  if (result?.listeners) result.listeners.push(({ ok, value, error }) => (ok ? succeed(value) : fail(error)));
  else if (result instanceof Promise) result.then(succeed, fail);
  else succeed(result);
}

const timeoutError = () => Object.assign(new Error("too late"), { name: "TimeoutError" });

function scheduleOnce(millis, task, { signal } = {}) {
  let isPending = true;
  const timer = setTimeout(() => {
    isPending = false;
    task();
  }, millis);
  const cancel = () => {
    // Asked to clear a timer that has fired, node:test can clear another.
    if (isPending) clearTimeout(timer);
    isPending = false;
  };
  signal?.addEventListener("abort", cancel);
  return { cancel };
}

function chain(initialDelay, period, task) {
  let isOver = false;
  const again = () => {
    if (!isOver) next = scheduleOnce(period, run);
  };
  const run = () => follow(task, again);
  let next = scheduleOnce(initialDelay, run);
  return {
    cancel() {
      isOver = true;
      next.cancel();
    },
  };
}

function delay(millis, task, { signal } = {}) {
  return operation((succeed, fail) => scheduleOnce(millis, () => follow(task, succeed, fail)).cancel, signal);
}

const sleep = (millis, options) => delay(millis, () => {}, options);

function timeout(work, limit) {
  return operation((succeed, fail) => {
    const controller = new AbortController();
    const timer = scheduleOnce(limit, () => {
      fail(timeoutError());
      controller.abort(timeoutError());
    });
    follow(() => (typeof work === "function" ? work(controller.signal) : work), succeed, fail);
    return timer.cancel;
  });
}

function retry(task, { maxAttempts, delay: firstWait, signal }) {
  return operation((succeed, fail) => {
    let timer;
    const attempt = (number, wait) => {
      const failed = (error) => {
        if (number === maxAttempts) fail(error);
        else timer = scheduleOnce(wait, () => attempt(number + 1, wait * 2));
      };
      follow(() => task(number), succeed, failed);
    };
    attempt(1, firstWait);
    return () => timer?.cancel();
  }, signal);
}

async function* ticks(period) {
  for (;;) yield await sleep(period);
}

async function* delayStream(source, millis) {
  await sleep(millis);
  yield* source;
}

async function* debounce(source, quiet) {
  const ready = [];
  let wake;
  let held;
  const deliver = (step) => {
    ready.push(step);
    wake?.();
  };
  const flush = () => {
    held.timer.cancel();
    deliver({ value: held.value });
    held = undefined;
  };
  (async () => {
    for await (const value of source) {
      held?.timer.cancel();
      held = { value, timer: scheduleOnce(quiet, flush) };
    }
    if (held) flush();
    deliver({ done: true });
  })();
  for (;;) {
    if (ready.length === 0) await new Promise((resolve) => (wake = resolve));
    const { done, value } = ready.shift();
    if (done) return;
    yield value;
  }
}

class SequentialExecutionContext {
  last = Promise.resolve();

  constructor(options) {
    this.options = options;
  }

  run(task) {
    const { stallAfter, reporter } = this.options;
    this.last = this.last.then(() => {
      const timer = scheduleOnce(stallAfter, () => reporter(timeoutError()));
      return task().finally(timer.cancel);
    });
    return this.last;
  }
}

module.exports = {
  ...{ sleep, delay, timeout, retry, delayStream, debounce, SequentialExecutionContext },
  ...{ awakeEvery: ticks, awakeDelay: ticks, fixedRate: ticks, fixedDelay: ticks },
  Scheduler: { global: { scheduleOnce, scheduleAtFixedRate: chain, scheduleWithFixedDelay: chain } },
  delayedExecutionContext: (millis) => ({ execute: (task) => scheduleOnce(millis, task) }),
};
