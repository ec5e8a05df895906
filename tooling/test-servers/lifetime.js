import { Keeper } from "@ec/testkit/internal";

/** Adds `close` to what `start` makes with a new keeper. If it fails, nothing is left. */
export async function withKeeper(start) {
  const keeper = new Keeper();
  try {
    return { ...(await start(keeper)), close: () => keeper.close() };
  } catch (error) {
    await keeper.close();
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
