import { builtin, checkOptions, checkSignal, onAbort, wrongType } from "@ec/core/internal";
import type { RunContext } from "../contracts/context.js";
import { divert } from "../contracts/context.js";
import { VirtualImmediate, VirtualTimeout } from "../loop/timer-handles.js";
import type { Patcher } from "../platform/patcher.js";

interface Options {
  signal?: AbortSignal;
}

export function patchTimerPromises(patcher: Patcher): void {
  const module = builtin<typeof import("node:timers/promises")>("node:timers/promises");
  divert(patcher, module, "setTimeout", sleep);
  divert(patcher, module, "setImmediate", immediate);
  divert(patcher, module, "setInterval", interval);
  divert(patcher, module?.scheduler, "wait", (run, delay: number, options?: Options) =>
    sleep(run, delay, undefined, options),
  );
  divert(patcher, module?.scheduler, "yield", (run) => immediate(run));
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
  start: (wake: (value: unknown) => void) => { close(): unknown },
  delay: unknown,
  options: Options,
): Promise<unknown> {
  let stopListening: (() => void) | undefined;
  const woken = new Promise((resolve, reject) => {
    checkArguments(delay, options);
    const handle = start(resolve);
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

function sleep(run: RunContext, delay?: number, value?: unknown, options: Options = {}): Promise<unknown> {
  return waitFor(
    (wake) => new VirtualTimeout(run, wake, delay, [value], false, run.callers?.trace(undefined)),
    delay,
    options,
  );
}

function immediate(run: RunContext, value?: unknown, options: Options = {}): Promise<unknown> {
  return waitFor((wake) => new VirtualImmediate(run, wake, [value], run.callers?.trace(undefined)), undefined, options);
}

async function* interval(
  run: RunContext,
  delay?: number,
  value?: unknown,
  options: Options = {},
): AsyncGenerator<unknown> {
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
