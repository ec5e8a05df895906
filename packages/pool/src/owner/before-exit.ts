const listeners = new Set<() => void>();

/** Calls `listener` whenever the process runs out of work. All pools share one listener: Node warns at the eleventh. */
export function beforeExit(listener: () => void): () => void {
  if (listeners.size === 0) process.on("beforeExit", callAll);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) process.off("beforeExit", callAll);
  };
}

function callAll(): void {
  for (const listener of listeners) listener();
}
