// The program that runs in workerd. A request for /name?argument answers with the JSON of `routes[name]`.
import { ExecutionContext, Future } from "@ec/core";
import { awakeEvery, debounce, delay, retry, Scheduler, sleep, timeout } from "@ec/scheduler";
import { BoundedExecutionContext, SequentialExecutionContext } from "@ec/sequential";
import { awaitSleep, behaviour, countTo, range, wait } from "./behaviour.js";

// Plain data is all that requests share, besides the packages themselves and one lane.
const reported = [];
const flags = new Set();
const sharedLane = new SequentialExecutionContext();
let storage;
let writes = 0;
ExecutionContext.setDefaultReporter((error) => reported.push(error.message));

async function until(flag) {
  while (!flags.has(flag)) await wait(2);
}

/** Each waits for `millis` in its own way. */
const waits = {
  setTimeout: wait,
  sleep,
  timeout: (millis) => timeout(wait(millis), "1 minute"),
  expiry: (millis) => timeout(Future.never, millis).failed(),
  retry: (millis) => retry((attempt) => (attempt === 1 ? Future.failed(new Error("again")) : 1), { delay: millis }),
  lane: (millis) => new SequentialExecutionContext({ stallAfter: "1 minute" }).run(() => wait(millis)),
  async ticks(millis) {
    for await (const elapsed of awakeEvery(millis / 4)) if (elapsed.gteq(millis)) break;
  },
  fixedRate: (millis) =>
    new Promise((resolve) => {
      let runs = 0;
      const job = Scheduler.global.scheduleAtFixedRate(0, millis / 4, () => ++runs === 5 && resolve(job.cancel()));
    }),
};

/** Each starts work that outlasts its request. */
const leftovers = {
  timers() {
    for (const millis of [0, 1, 30, 60_000]) sleep(millis);
    timeout(Future.never, 40).recover(() => {});
  },
  "periodic work"() {
    Scheduler.global.scheduleAtFixedRate(0, 5, () => {});
    Scheduler.global.scheduleWithFixedDelay(0, 5, () => wait(5));
    awakeEvery(5)[Symbol.asyncIterator]().next();
  },
  "a lane's backlog"() {
    const lane = new SequentialExecutionContext({ stallAfter: "1 minute" });
    for (const n of range(5000)) lane.run(n < 3000 ? async () => {} : () => sleep(10));
  },
  "a flood of tasks"() {
    for (const n of range(5000)) Future.of(() => n);
  },
  "an endless loop of futures": () => countTo(Infinity),
  "an unobserved failure": () => Future.of(() => Future.failed(new Error("left behind"))),
};

/** Each calls `task` from a callback of another kind. */
const callers = {
  map: (task) => Future.unit.map(task).flatten(),
  "after many steps": (task) => countTo(3000).flatMap(task),
  "after very many steps": (task) => countTo(70_000).flatMap(task),
  "after a promise": (task) => Future.from(wait(2)).flatMap(task),
  execute: (task) => new Promise((resolve) => ExecutionContext.global.execute(() => resolve(task()))),
  lane(task) {
    const lane = new SequentialExecutionContext();
    for (const n of range(1500)) lane.run(async () => n);
    return lane.run(task);
  },
  sleep: (task) => sleep(3).flatMap(task),
  delay: (task) => delay(3, task),
  retry: (task) => retry((attempt) => (attempt === 1 ? Future.failed(new Error("again")) : task()), { delay: 3 }),
  timeout: (task) => timeout(Future.never, 3).recoverWith(task),
  fixedRate: (task) =>
    new Promise((resolve, reject) => {
      const job = Scheduler.global.scheduleAtFixedRate(3, 3, () => {
        job.cancel();
        return task().then(resolve, reject);
      });
    }),
  async debounce(task) {
    for await (const _ of debounce([1], 3)) return task();
  },
};

/** What `task` gives in each kind of callback, twice over, once `peers` requests are under way. */
async function fromEachCaller({ id, peers }, task) {
  flags.add(`arrived ${id}`);
  for (const peer of range(peers)) await until(`arrived ${peer}`);
  const results = [];
  for (const _ of range(2)) for (const call of Object.values(callers)) results.push(await call(task));
  return results;
}

const routes = {
  behaviour: (name) => behaviour[name].run(),
  awaitSleep,
  reported: () => reported,
  writes: () => writes,
  until,
  raise: (flag) => void flags.add(flag),
  steps: (count) => countTo(count),

  async wait({ kind, millis }) {
    const start = performance.now();
    const waiting = waits[kind](millis);
    flags.add(`waiting ${millis}`);
    await waiting;
    return performance.now() - start >= millis - 1 ? "waited" : "early";
  },

  async tasks({ count, isShared }) {
    const lane = isShared ? sharedLane : new BoundedExecutionContext(4);
    return (await Promise.all(range(count).map((n) => lane.run(async () => n)))).length;
  },

  async leave({ kind, after }) {
    leftovers[kind]();
    if (after !== undefined) await wait(after);
    return "left";
  },

  /** Answers with a stream that never ends, for the client to walk away from. */
  stream(kind) {
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    leftovers[kind]();
    Scheduler.global.scheduleAtFixedRate(0, 5, () => {
      writes++;
      return writer.write(new Uint8Array(4096)).catch(() => {});
    });
    return new Response(readable, { headers: { "content-encoding": "identity" } });
  },

  async busyUntil(flag) {
    flags.add("busy");
    const loop = () => (flags.has(flag) ? Future.successful("stopped") : Future.unit.flatMap(loop));
    return loop();
  },

  async fail(message) {
    Future.of(() => Future.failed(new Error(message)));
    for (let turn = 0; turn < 10; turn++) await wait(3);
    return reported.filter((seen) => seen === message).length;
  },

  /** workerd throws if one request touches the streams of another. */
  async echo(argument, request) {
    const reader = request.body.getReader({ mode: "byob" });
    const { readable, writable } = new IdentityTransformStream();
    const writer = writable.getWriter();
    const copy = new Response(readable).text();
    await fromEachCaller(argument, async () => writer.write((await reader.read(new Uint8Array(1))).value));
    await writer.close();
    return copy;
  },

  async store(argument) {
    const { AsyncLocalStorage } = await import("node:async_hooks");
    storage ??= new AsyncLocalStorage();
    return storage.run(argument.id, () => fromEachCaller(argument, async () => storage.getStore() ?? "none"));
  },

  async storesInOneLane() {
    const local = new (await import("node:async_hooks")).AsyncLocalStorage();
    const lane = new SequentialExecutionContext();
    const gate = sleep(3);
    const look = () => local.getStore() ?? "none";
    const submit = () => Promise.all([lane.run(() => wait(1, look())), gate.map(look), Future.of(look)]);
    return Promise.all([local.run("a", submit), submit(), local.run("b", submit)]);
  },
};

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    try {
      const result = await routes[pathname.slice(1)](JSON.parse(searchParams.get("argument")), request);
      return result instanceof Response ? result : Response.json(result ?? null);
    } catch (error) {
      return new Response(error.stack, { status: 500 });
    }
  },
};
