// Waiting for several futures at once. Each is observed, and none keeps a listener once the answer is known.
import { type Cell, FAILED, forward, isSettled, rootOf, succeed, type Watcher, watch } from "./cell.js";

function watchUntilSettled(result: Cell, members: Cell[], notify: (settled: Cell, index: number) => void): void {
  const watchers: Watcher[] = [];
  for (const member of members) rootOf(member).observed = true;
  for (let index = 0; index < members.length && !isSettled(result); index++) {
    const watcher = watch(members[index] as Cell, (settled) => {
      notify(settled, index);
      if (isSettled(result)) for (const other of watchers.splice(0)) other.stop();
    });
    watchers.push(watcher);
  }
}

/** Settles `result` with every value, or with the first failure. */
export function gather<C extends Cell>(result: C, members: Cell[]): C {
  const values: unknown[] = new Array(members.length);
  let missing = members.length;
  result.source = { all: members };
  if (missing === 0) succeed(result, values);
  watchUntilSettled(result, members, (settled, index) => {
    if (settled.state === FAILED) forward(settled, result);
    else {
      values[index] = settled.outcome;
      if (--missing === 0) succeed(result, values);
    }
  });
  return result;
}

/** Settles `result` as the first member does. */
export function race<C extends Cell>(result: C, members: Cell[]): C {
  result.source = { any: members };
  watchUntilSettled(result, members, (settled) => forward(settled, result));
  return result;
}
