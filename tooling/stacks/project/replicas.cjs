const assert = require("node:assert");

/** Starts two replicas and posts to both at once. One must answer 201 and the other 409: two 201s fail with `race`. */
module.exports = async function postToReplicas(sim, { entry, options, path, race }) {
  const replicas = [await sim.spawn("api-1", entry, options), await sim.spawn("api-2", entry, options)];
  const replies = await Promise.all(replicas.map(({ url }) => fetch(url + path, { method: "POST" })));
  const statuses = replies.map(({ status }) => status).sort();
  assert(`${statuses}` !== "201,201", race);
  assert.strictEqual(`${statuses}`, "201,409");
};
