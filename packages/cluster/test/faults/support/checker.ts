/**
 * Lists what a history, in order of time, has against guarantees 1 to 3. A hold that its process was told it had lost
 * may overlap others, and may start late with its old token. That of a killed process lasts until the kill.
 */
export function violationsIn(history) {
  const violations = [];
  const lost = new Set(history.filter(({ type }) => type === "lost").map(({ task }) => task));
  const started = new Set();
  const killed = new Set();
  const keys = new Map();
  for (const event of history) {
    const { type, task, pid, key, places, order } = event;
    if (type === "end") keys.get(key)?.running.delete(task);
    if (type === "kill") {
      killed.add(pid);
      for (const { running } of keys.values()) for (const [id, owner] of running) if (owner === pid) running.delete(id);
    }
    if (type !== "start") continue;
    if (started.has(task)) violations.push(`${task} ran twice`);
    started.add(task);

    if (!keys.has(key)) keys.set(key, { running: new Map(), orders: new Map(), highest: undefined });
    const state = keys.get(key);
    if (order < state.orders.get(pid)) violations.push(`${task} started out of order`);
    state.orders.set(pid, order);

    const token = BigInt(event.token);
    const { running, highest } = state;
    if (highest === undefined || token > highest.token) state.highest = { token, pid };
    if (lost.has(task) || killed.has(pid)) continue;
    if (running.size >= places) violations.push(`${task} overlapped ${[...running.keys()]}`);
    running.set(task, pid);
    const isSameTurn = token === highest?.token && pid === highest.pid;
    if (places === 1 && token <= highest?.token && !isSameTurn) violations.push(`the token of ${task} did not rise`);
  }
  return violations;
}
