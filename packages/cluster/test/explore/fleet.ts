// Replicas that contend for one key under `explore`, and the guarantees that hold on every store.
import assert from "node:assert/strict";
import { Cluster, HoldLostError, StoreUnavailableError } from "@ec/cluster";

/** For each kind of fault. Set EC_RUNS for a longer search. */
export const RUNS = Number(process.env.EC_RUNS ?? 8);

const [LEASE, GRACE] = [900, 100];
const TASKS_EACH = 2;

/** A successor has the key by the end of it, and the server has not yet ended the old holder's transaction. */
export const JUST_PAST_THE_LEASE = LEASE - 10;
const CUTS = [50, JUST_PAST_THE_LEASE, 2 * LEASE];

/** Which task's holder is cut off from the store, whether before its work or after, and for how long. */
const anyCut = (sim) => ({ at: sim.choose(2 * TASKS_EACH), isEarly: sim.choose(2) === 1, millis: CUTS[sim.choose(3)] });

export const FAULTS = {
  resets: { faults: { resets: 2, spare: "body" } },
  crashes: { faults: { crashes: 1 } },
  partitions: { chooseCut: anyCut },
  "all of them, in fifo order": { faults: { resets: 1, crashes: 1, spare: "body" }, chooseCut: anyCut, order: "fifo" },
};

function latch() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** Has two replicas submit their tasks at once, and gives what became of each when all is quiet again. */
export async function fleet(sim, service, { store, submit, faults, chooseCut, order }) {
  const [tasks, started, broken, running] = [[], [], [], new Set()];
  const check = (holds, message) => holds || broken.push(message);
  const replicas = ["a", "b"].map((name) => ({ name, life: 0, done: latch() }));
  const [allUp, cutBegun, cut] = [latch(), latch(), chooseCut?.(sim)];
  const reporter = (error) => check(error instanceof HoldLostError, `${error} was reported`);

  const connect = () =>
    Cluster.connect(store(), { lease: LEASE, grace: GRACE, reporter }).catch((error) => {
      if (!(error instanceof StoreUnavailableError)) throw error;
      return sim.sleep("100ms").then(connect);
    });

  // The body heals it, since a crash drops a host's timers.
  const healed = cutBegun.then(async (partition) => {
    await sim.sleep(cut.millis);
    partition?.cancel();
  });

  function checkStart({ name, replica, life, number, token, signal }) {
    check(!signal.aborted, `${name} started on a lost hold`);
    for (const other of running) {
      // A partition can keep the news of a reset from the holder. Only the fence guards against that.
      const mayBeUnaware = faults?.resets && other.isCut;
      if (!other.signal.aborted && !mayBeUnaware) other.rival = name;
    }
    for (const other of started) {
      const isSibling = other.replica === replica && other.life === life;
      check(other.name !== name, `${name} ran twice`);
      check(!isSibling || other.number < number, `${name} started after ${other.name}`);
      const mayShare = isSibling && order !== "fifo";
      check(other.token < token || (mayShare && other.token === token), `${name}'s token is not above ${other.name}'s`);
    }
  }

  async function watch(task, { token, signal }, work) {
    checkStart(Object.assign(task, { token, signal }));
    task.isCut = started.push(task) - 1 === cut?.at;
    const cutOff = () => cutBegun.open(sim.partition(task.replica.host, service));
    running.add(task);
    try {
      if (task.isCut && cut.isEarly) cutOff();
      // The longer one uses up a part of the lease.
      await work(() => sim.sleep(task.isCut ? 250 : 20));
      if (task.isCut && !cut.isEarly) cutOff();
    } finally {
      running.delete(task);
      // Only here is it sure that the task had not died in a crash.
      check(task.rival === undefined, `${task.rival} started while ${task.name} held the key`);
    }
  }

  async function serve(replica) {
    const life = ++replica.life;
    if (replica.isDone) return;
    const cluster = await connect();
    const lane = cluster.keyed("account", { order });
    await allUp;
    const own = Array.from({ length: TASKS_EACH }, (_, number) => {
      const task = { name: `${replica.name}${life}.${number}`, replica, life, number };
      tasks.push(task);
      return submit(lane, task.name, (hold, work) => watch(task, hold, work)).then(
        () => Object.assign(task, { outcome: "confirmed" }),
        (error) => Object.assign(task, { outcome: error }),
      );
    });
    await Promise.all(own);
    cluster.shutdown();
    await cluster.awaitTermination();
    replica.isDone = true;
    replica.done.open();
  }

  for (const replica of replicas) replica.host = await sim.host(replica.name, () => void serve(replica));
  allUp.open();
  await Promise.all(replicas.map(({ done }) => done));
  if (cut) {
    cutBegun.open();
    await healed;
  }
  assert.deepEqual(broken, []);

  // Only a live member clears the dead away.
  const sweeper = await connect();
  await sim.sleep(LEASE / 2 + GRACE * 2);
  sweeper.shutdown();
  await sweeper.awaitTermination();
  return tasks;
}
