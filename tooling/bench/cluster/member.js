// One process of a fleet. It answers each of fleet.js's commands with one message.
import { AsyncLocalStorage } from "node:async_hooks";
import { now } from "./history.js";
import { locks } from "./locks.js";

process.on("disconnect", () => process.exit());

const job = JSON.parse(process.argv[2]);
const run = await locks[job.store][job.contestant](job);
const storage = new AsyncLocalStorage();

const commands = {
  /** A caller for each of `keys` runs one task after another. Gives their history. */
  async work({ keys, taskMillis, until }) {
    const step = taskMillis ? (done) => setTimeout(done, taskMillis) : (done) => setImmediate(done);
    const history = [];
    async function caller(key) {
      for (let asked = now(); asked < until; asked = now()) {
        await run(key, async () => {
          const start = now();
          await new Promise(step);
          history.push({ member: process.pid, key, asked, start, end: now() });
        });
      }
    }
    await Promise.all(keys.map((key) => storage.run({ key }, caller, key)));
    // Sending a long history stops this process and takes a core, so the others must have finished.
    await new Promise((resolve) => setTimeout(resolve, 300));
    return history;
  },

  /** Takes a key for good. Gives the time at which it got it. */
  hold: ({ key }) =>
    new Promise((resolve, reject) => {
      const task = () => new Promise(() => resolve(now()));
      storage.run({ key }, run, key, task).then(undefined, reject);
    }),
};

process.on("message", async ({ command, ...argument }) => process.send(await commands[command](argument)));
process.send("ready");
