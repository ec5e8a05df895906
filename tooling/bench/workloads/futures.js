import { AsyncResource } from "node:async_hooks";

const increment = (n) => n + 1;

/** `size` chains, one after another. */
function chains(start, extend) {
  return async (size) => {
    let sum = 0;
    for (let chain = 0; chain < size; chain++) {
      let link = start(0);
      for (let step = 0; step < 1000; step++) link = extend(link);
      sum += await link;
    }
    return sum;
  };
}

/** The least that a step can cost if it keeps async context: capturing one, and entering it later. */
function contextsAlone(size) {
  let sum = 0;
  for (let chain = 0; chain < size; chain++) {
    const contexts = [];
    for (let step = 0; step < 1000; step++) contexts.push(new AsyncResource("step"));
    for (const context of contexts) sum = context.runInAsyncScope(increment, undefined, sum);
  }
  return sum;
}

function promiseLoop(Kind) {
  const loop = (n, end) => (n === end ? Kind.resolve(n) : Kind.resolve(n).then((m) => loop(m + 1, end)));
  return (size) => loop(0, size);
}

export const mapChain = {
  title: "Build and await chains of 1,000 `map`s",
  size: 100,
  operations: (size) => size * 1000,
  expected: (size) => size * 1000,
  floors: { "context alone": 0.6 },
  contestants: {
    async "@ec"() {
      const { Future } = await import("@ec/core");
      return chains(Future.successful, (future) => future.map(increment));
    },
    "context alone": () => contextsAlone,
    async Bluebird() {
      const { default: Bluebird } = await import("bluebird");
      return chains(Bluebird.resolve, (promise) => promise.then(increment));
    },
    native: () =>
      chains(
        (n) => Promise.resolve(n),
        (promise) => promise.then(increment),
      ),
  },
};

export const flatMapLoop = {
  title: "A recursive `flatMap` loop of 300,000 steps",
  size: 300_000,
  floors: { native: 2 },
  contestants: {
    async "@ec"() {
      const { Future } = await import("@ec/core");
      const loop = (n, end) =>
        n === end ? Future.successful(n) : Future.successful(n).flatMap((m) => loop(m + 1, end));
      return (size) => loop(0, size);
    },
    native: () => promiseLoop(Promise),
    async Effect() {
      const { flatMap, runPromise, succeed } = await import("effect/Effect");
      const loop = (n, end) => (n === end ? succeed(n) : flatMap(succeed(n), (m) => loop(m + 1, end)));
      return (size) => runPromise(loop(0, size));
    },
  },
};
