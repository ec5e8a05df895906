// One process with very many tasks. It answers each of fleet.js's commands with one message.
import { connectCluster } from "./locks.js";

process.on("disconnect", () => process.exit());

const cluster = await connectCluster(JSON.parse(process.argv[2]));

const commands = {
  /** Fills a lane, and then ends its oldest task each time that another has started. */
  async churn({ running, handOvers }) {
    const lane = cluster.bounded("wide", running);
    const ends = [];
    const task = () =>
      new Promise((resolve) => {
        const started = ends.push(resolve);
        if (started === running + handOvers) for (const end of ends) end();
        else if (started >= running) ends[started - running]();
      });
    await Promise.all(Array.from({ length: running + handOvers }, () => lane.run(task)));
    return "done";
  },

  /** Asks for each key for good. Gives the size of the heap once the store has heard of them all. */
  async take({ keys }) {
    const lane = cluster.keyed("many");
    const task = () => new Promise(() => {});
    for (let key = 0; key < keys; key++) lane.run(key, task);
    // Tickets go to the store in order.
    await cluster.keyed("last").run(process.pid, () => {});
    gc();
    return process.memoryUsage().heapUsed;
  },
};

process.on("message", async ({ command, ...argument }) => process.send(await commands[command](argument)));
process.send("ready");
