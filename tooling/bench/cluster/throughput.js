import { lines, millis, perSecond, ratioCells } from "../report.js";
import { inTurns, medianFields } from "../turns.js";
import { withFleet, work } from "./fleet.js";
import { summarize } from "./history.js";
import { locks } from "./locks.js";
import { freshUrl } from "./servers.js";

const FLOORS_FLEET = 4;

/** `keys` has each caller's key. A task without `taskMillis` is one `setImmediate`. Floors are against the best peer. */
export const works = {
  hotKey: {
    title: () => "one key, 64 callers",
    keys: () => Array(64).fill(0),
    floors: { postgres: { rate: 2.5 }, redis: { rate: 2, longestWait: 5 } },
  },
  manyKeys: {
    title: () => "1,000 keys, tasks of 20 ms",
    keys: () => Array.from({ length: 1000 }, (_, key) => key),
    taskMillis: 20,
    floors: { postgres: { rate: 10 }, redis: { rate: 1 } },
  },
  fewCallers: {
    title: (size) => `one key, ${size} callers`,
    keys: (size) => Array(size).fill(0),
    floors: { postgres: { rate: 0.25 }, redis: { rate: 0.25 } },
  },
};

async function sample(store, contestant, { keys, taskMillis }, size, { retryDelay, lengths: { spread } }) {
  return withFleet(size, { store, contestant, url: await freshUrl(store), retryDelay }, async (members) => {
    const millis = spread.warmUp + spread.sample;
    const { history, until } = await work(members, { contestant, keys: keys(size), taskMillis, millis });
    return summarize(history, until - spread.sample, until);
  });
}

/** The floors stand on the line of the fastest peer, and of the one with the shortest wait. */
function linesOf(title, { "@ec": ours, ...others }, floors) {
  const peers = Object.entries(others).sort(([, a], [, b]) => b.rate - a.rate);
  const rates = peers.map(([peer, { rate }], index) => [
    peer,
    perSecond(rate),
    ...ratioCells(ours.rate / rate, index === 0 ? floors.rate : undefined),
  ]);
  const [peer, { longestWait }] = peers.toSorted(([, a], [, b]) => a.longestWait - b.longestWait)[0];
  const waits = [peer, millis(longestWait), ...ratioCells(longestWait / ours.longestWait, floors.longestWait)];
  return [...lines(title, perSecond(ours.rate), rates), ["Its longest wait", millis(ours.longestWait), ...waits]];
}

export async function throughput(store, row, options) {
  const all = [];
  for (const size of options.fleetSizes) {
    const turn = (contestant) => sample(store, contestant, row, size, options);
    const figures = await inTurns(Object.keys(locks[store]), options.rounds, turn, medianFields);
    all.push(
      ...linesOf(`${size} processes, ${row.title(size)}`, figures, size === FLOORS_FLEET ? row.floors[store] : {}),
    );
  }
  return all;
}
