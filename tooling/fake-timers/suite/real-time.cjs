// Fake timers replace none of this.
const { MessageChannel } = require("node:worker_threads");

/** Lets promises run, and gives the event loop no turn: a test of plain timers needs none. */
async function microtasks() {
  for (let tick = 0; tick < 100; tick++) await undefined;
}

function block(millis) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}

function realTurn() {
  const { port1, port2 } = new MessageChannel();
  port2.close();
  return new Promise((resolve) => port1.on("message", resolve).on("close", resolve));
}

module.exports = { block, microtasks, realTurn };
