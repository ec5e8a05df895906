// A process of the fleet. It obeys the test's commands, and records what its tasks do.
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapCodeStatistics, queryObjects } from "node:v8";
import { append } from "./history.js";
import { releasedCluster } from "./released.js";
import { storeOf } from "./stores.js";

const { file, driver, url, poolUrl, skew, release, options } = JSON.parse(process.argv[2]);
const record = (event) => append(file, event);
const failure = ({ name, message }) => ({ error: name, message });

const TrueDate = Date;
if (skew) {
  globalThis.Date = class extends TrueDate {
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [Date.now()]));
    }
    static now() {
      return TrueDate.now() + skew;
    }
  };
}

const pool = poolUrl && new (await import("pg")).Pool({ connectionString: poolUrl, allowExitOnIdle: true });
pool?.on("error", () => {});
const { Cluster, store } = release
  ? await releasedCluster(release, driver, url)
  : { ...(await import("@ec/cluster")), store: await storeOf(driver, url, { pool }) };

let cluster;
let submitted = 0;
let loops = [];
let isLoading = false;
let open;
const opened = new Promise((resolve) => (open = resolve));

/** Takes `millis`, or lasts until the command `release`. */
function pause({ millis, task }) {
  if (millis !== undefined) return sleep(millis);
  record({ type: "gate", task });
  return opened;
}

/** Reads, pauses and writes, so that any overlap loses an update. */
async function deposit(client, spec) {
  const { task, key = 0, account = key, locksRow } = spec;
  const { rows } = await client.query(`select balance from account where id = $1 ${locksRow ? "for update" : ""}`, [
    account,
  ]);
  await pause(spec);
  await client.query(
    "with noted as (insert into deposit values ($1, $3)) update account set balance = $2 where id = $1",
    [account, rows[0].balance + 1, task],
  );
}

async function recorded(facts, { token, signal }, work) {
  const { task, key } = facts;
  const onLost = () => record({ type: "lost", task, ...failure(signal.reason) });
  record({ type: "start", token: `${token}`, ...facts });
  if (signal.aborted) onLost();
  signal.addEventListener("abort", onLost);
  try {
    await work();
  } finally {
    record({ type: "end", task, key });
    signal.removeEventListener("abort", onLost);
  }
}

/** A lane with a `key` is keyed, one with `places` is bounded, and any other is sequential. */
function submit(spec) {
  const { lane = "lane", key, places, laneOptions, method = "run", timeout, isUnfenced } = spec;
  const order = submitted++;
  const task = `${process.pid}.${order}`;
  const facts = { task, order, key: `${lane} ${key ?? ""}`, places: places ?? 1 };
  const job = { ...spec, task };
  const body =
    method === "transaction"
      ? (client, hold) => recorded(facts, hold, () => deposit(client, job))
      : (hold) => recorded(facts, hold, () => (isUnfenced ? deposit(pool, job) : pause(job)));
  const args = [body, { signal: timeout && AbortSignal.timeout(timeout) }];
  record({ type: "submit", task, method });
  let future;
  if (key !== undefined) future = cluster.keyed(lane, laneOptions)[method](key, ...args);
  else if (places !== undefined) future = cluster.bounded(lane, places, laneOptions)[method](...args);
  else future = cluster.sequential(lane, laneOptions)[method](...args);
  const done = (method === "enqueue" ? future.then(({ result }) => result) : future).then(
    (value) => record({ type: "outcome", task, method, ok: true, ran: value?.ran }),
    (error) => record({ type: "outcome", task, method, ok: false, ...failure(error) }),
  );
  return { task, done };
}

const commands = {
  async connect() {
    cluster = await Cluster.connect(store, {
      ...options,
      reporter: (error) => record({ type: "report", ...failure(error) }),
    });
  },
  submit: (spec = {}) => submit(spec).task,
  submitAll: (specs) => specs.map((spec) => submit(spec).task),
  release: () => open(),

  /** For each spec, a caller that submits it again and again, to `keys` keys in turn. */
  load(specs) {
    isLoading = true;
    loops = specs.map(async ({ keys, rest = 1, ...spec }) => {
      for (let n = 0; isLoading; n++) {
        await submit({ millis: 1, key: keys && n % keys, ...spec }).done;
        await sleep(rest);
      }
    });
  },
  async unload() {
    isLoading = false;
    await Promise.all(loops);
  },

  schedule({ name = "job", period, millis, ...scheduleOptions }) {
    const run = (date, hold) => {
      const due = date.getTime();
      // A tick that may run again is a new task each time.
      const task = `${name} ${due} ${scheduleOptions.onCrash === "rerun" ? hold.token : ""}`;
      const facts = { task, key: name, places: 1, due, late: TrueDate.now() - due };
      return recorded(facts, hold, () => pause({ millis, task }));
    };
    if (typeof period === "number") return void cluster.scheduleAtFixedRate(name, period, run, scheduleOptions);
    const nextRun = (after) => (after < period.onceAt ? new Date(period.onceAt) : null);
    cluster.scheduleOn(name, { nextRun }, run, scheduleOptions);
  },

  /** Takes that many keys for good, with no record of them. */
  async holdMany(count) {
    const take = (_, key) => new Promise((started) => cluster.keyed("many").run(key, () => opened.then(started())));
    await Promise.all(Array.from({ length: count }, take));
  },

  inspect: () => cluster.inspect(),
  /** How many keys are busy in the fleet as soon as this process has no more work in a keyed lane. */
  async countWhenIdle(lane) {
    await cluster.keyed(lane).whenIdle();
    return (await cluster.inspect()).length;
  },
  async shutdown() {
    cluster.shutdown();
    await cluster.awaitTermination();
  },

  /** From now on only the cluster can keep the process alive. */
  letGo: () => void process.channel.unref(),

  /** Counts what survives a full collection, and so also the timers that keep no process alive. */
  census() {
    const timer = setTimeout(() => {});
    clearTimeout(timer);
    const [timers, sockets] = [timer.constructor, Socket].map((kind) => queryObjects(kind));
    const { heapUsed } = process.memoryUsage();
    // Compiled code is left out, since it goes on growing for longer on a busy machine.
    const code = getHeapCodeStatistics();
    return { timers, sockets, heap: heapUsed - code.code_and_metadata_size - code.bytecode_and_metadata_size };
  },
};

process.on("disconnect", () => process.exit(2));
process.on("message", async ({ id, command, argument }) => {
  try {
    process.send({ id, value: await commands[command](argument) });
  } catch (error) {
    process.send({ id, ...failure(error) });
  }
});
process.send({ id: 0 });
