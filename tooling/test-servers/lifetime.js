import { Supervisor } from "@ec/testkit/internal";

/** Adds `close` to what `start` makes with a new supervisor. If it fails, nothing is left. */
export async function withSupervisor(start) {
  const supervisor = new Supervisor();
  try {
    return { ...(await start(supervisor)), close: () => supervisor.close() };
  } catch (error) {
    await supervisor.close();
    throw error;
  }
}

/** Calls take effect in their order. Starting a running server, or stopping a stopped one, does nothing. */
export function controlsOf(server, signals) {
  let last = Promise.resolve();
  const inTurn = (step) => () => {
    last = last.then(step, step);
    return last;
  };
  return {
    url: server.url,
    port: server.port,
    crash: inTurn(() => server.stop(signals.crash)),
    stop: inTurn(() => server.stop(signals.stop)),
    start: inTurn(() => server.start()),
  };
}
