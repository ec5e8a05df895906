import { oldSnapshot } from "./old-snapshot.js";
import { overload } from "./overload.js";
import { failures, recovery } from "./recovery.js";
import { waitingKeys, wideLane } from "./scale.js";
import { serverOf } from "./servers.js";
import { throughput, works } from "./throughput.js";

const STORES = { postgres: "Postgres", redis: "Redis" };

function row(store, name, isSlow, measure) {
  return {
    names: [`${store}:${name}`, name],
    store,
    isSlow,
    async measure(options) {
      if ((await serverOf(store)) === undefined) return [];
      // A title in lower case is the rest of a sentence that starts with the store.
      const titled = (title) => (/^[a-z\d]/.test(title) ? `${STORES[store]}: ${title}` : title);
      return (await measure(options)).map(([title, ...cells]) => [titled(title), ...cells]);
    },
  };
}

function rowsOf(store, all, isSlow, measure) {
  return Object.entries(all).map(([name, each]) =>
    row(store, name, isSlow, (options) => measure(store, each, options)),
  );
}

const onBoth = (store) => [
  ...rowsOf(store, works, false, throughput),
  ...rowsOf(store, failures, true, recovery),
  ...Object.entries({ fleetOverload: overload, wideLane, waitingKeys }).map(([name, measure]) =>
    row(store, name, true, (options) => measure(store, options)),
  ),
];

export const clusterRows = [
  ...onBoth("postgres"),
  row("postgres", "oldSnapshot", true, oldSnapshot),
  ...onBoth("redis"),
];
