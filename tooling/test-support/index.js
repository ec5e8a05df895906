/** The error that `work` fails with. It throws if `work` succeeds. */
export async function failureOf(work) {
  let value;
  try {
    value = await work;
  } catch (error) {
    return error;
  }
  throw new Error(`expected a failure, got ${String(value)}`);
}

export function range(length) {
  return Array.from({ length }, (_, index) => index);
}

export function raise(error) {
  throw error;
}

/** A signal, and a count of the abort listeners that are on it. */
export function countedSignal() {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set();
  signal.addEventListener = (type, listener, options) => {
    listeners.add(listener);
    EventTarget.prototype.addEventListener.call(signal, type, listener, options);
  };
  signal.removeEventListener = (type, listener) => {
    listeners.delete(listener);
    EventTarget.prototype.removeEventListener.call(signal, type, listener);
  };
  return { signal, abort: (reason) => controller.abort(reason), listenerCount: () => listeners.size };
}

/** Lets the real event loop turn a few times. */
export async function realTurns() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
}
