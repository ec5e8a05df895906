import { builtin, checkOptions, checkSignal, onAbort, wrongType } from "@ec/core/internal";
import type { Run } from "../run.js";
import { VirtualImmediate, VirtualTimeout } from "../timer-handles.js";
import type { Patcher } from "./patcher.js";

interface Options {
  signal?: AbortSignal;
}

export function patchTimerPromises(patcher: Patcher): void {
  const module = builtin<typeof import("node:timers/promises")>("node:timers/promises");
  patcher.divert(module, "setTimeout", sleep);
  patcher.divert(module, "setImmediate", immediate);
  patcher.divert(module, "setInterval", interval);
  patcher.divert(module?.scheduler, "wait", (run, delay: number, options?: Options) =>
    sleep(run, delay, undefined, options),
  );
  patcher.divert(module?.scheduler, "yield", (run) => immediate(run));
}

function abortError(cause: unknown): Error {
  return Object.assign(new Error("The operation was aborted", { cause }), { name: "AbortError", code: "ABORT_ERR" });
}

function checkArguments(delay: unknown, options: Options): void {
  if (delay !== undefined && typeof delay !== "number") throw wrongType("delay", "a number", delay);
  checkOptions(options);
  checkSignal(options.signal);
  if (options.signal?.aborted) throw abortError(options.signal.reason);
}

function waitFor(
  start: (wake: () => void) => { close(): unknown },
  delay: unknown,
  value: unknown,
  options: Options,
): Promise<unknown> {
  let stopListening: (() => void) | undefined;
  const woken = new Promise((resolve, reject) => {
    checkArguments(delay, options);
    const handle = start(() => resolve(value));
    stopListening =
      options.signal &&
      onAbort(options.signal, (reason) => {
        handle.close();
        reject(abortError(reason));
      });
  });
  // With a signal Node's promise settles some microtasks later, and so must this one.
  return stopListening ? woken.finally(stopListening) : woken;
}

function sleep(run: Run, delay?: number, value?: unknown, options: Options = {}): Promise<unknown> {
  return waitFor(
    (wake) => new VirtualTimeout(run, wake, delay, [], false, run.callers?.trace(undefined)),
    delay,
    value,
    options,
  );
}

function immediate(run: Run, value?: unknown, options: Options = {}): Promise<unknown> {
  return waitFor(
    (wake) => new VirtualImmediate(run, wake, [], run.callers?.trace(undefined)),
    undefined,
    value,
    options,
  );
}

async function* interval(run: Run, delay?: number, value?: unknown, options: Options = {}): AsyncGenerator<unknown> {
  checkArguments(delay, options);
  const { signal } = options;
  let owed = 0;
  let wake: ((value?: unknown) => void) | undefined;
  const tick = (): void => {
    owed++;
    wake?.();
  };
  const timer = new VirtualTimeout(run, tick, delay, [], true);
  const stopListening =
    signal &&
    onAbort(signal, () => {
      timer.close();
      wake?.();
    });
  try {
    while (owed > 0 || !signal?.aborted) {
      if (owed > 0) {
        owed--;
        yield value;
      } else {
        await new Promise((resolve) => {
          wake = resolve;
        });
      }
    }
    throw abortError(signal.reason);
  } finally {
    timer.close();
    stopListening?.();
  }
}
