import { builtin, wrongType } from "@ec/core/internal";
import { rulesOf } from "../choices/rules.js";
import type { RunContext } from "../contracts/context.js";
import { currentRun, divert } from "../contracts/context.js";
import { isVirtualHandle, VirtualFrame, VirtualImmediate, VirtualTimeout } from "../loop/timer-handles.js";
import { type Patcher, standIn } from "../platform/patcher.js";

type Callback = (...args: unknown[]) => unknown;

/** Animation frames come every 16 ms. */
const FRAME = 16e6;
const CLEARERS = ["clearTimeout", "clearInterval", "clearImmediate", "cancelAnimationFrame"];

export function patchTimers(patcher: Patcher): void {
  const module = builtin<object>("node:timers");
  const { window } = globalThis;
  for (const target of [globalThis, module, window]) {
    // A window of jsdom's gives numbers, as a browser does.
    const givesHandles = module !== undefined && (target !== window || window === (globalThis as unknown));
    const startTimer =
      (repeats: boolean) =>
      (run: RunContext, callback: Callback, delay: unknown, ...args: unknown[]): unknown => {
        const timeout = new VirtualTimeout(run, callback, delay, args, repeats, run.callers?.trace(callback));
        return givesHandles ? timeout : Number(timeout);
      };
    divert(patcher, target, "setTimeout", startTimer(false));
    divert(patcher, target, "setInterval", startTimer(true));
    divert(patcher, target, "setImmediate", (run, callback: Callback, ...args: unknown[]) => {
      return new VirtualImmediate(run, callback, args, run.callers?.trace(callback));
    });
    patcher.around(target, "requestAnimationFrame", (call, _, [callback]) => {
      const run = currentRun();
      if (run === undefined || !rulesOf(run.conditions).hasVirtualFrames) return call();
      const wait = FRAME - (Number(run.loop.now) % FRAME);
      return Number(new VirtualFrame(run, callback as Callback, wait, run.callers.trace(callback)));
    });
    for (const name of CLEARERS) patcher.replace(target, name, clearEither);
  }
  divert(patcher, AbortSignal, "timeout", timeoutSignal);
}

/** A handle decides for itself: a run may clear a real timer, and real code a virtual one. */
function clearEither(original: Callback): Callback {
  return standIn(original, (handle: unknown) => {
    const virtual = isVirtualHandle(handle)
      ? handle
      : typeof handle !== "object" && currentRun()?.timersById.get(Number(handle));
    if (virtual) virtual.close();
    else original(handle);
  }) as Callback;
}

function timeoutSignal(run: RunContext, delay: number): AbortSignal {
  if (typeof delay !== "number") throw wrongType("delay", "a number", delay);
  if (!(delay >= 0 && delay < 2 ** 32)) throw new RangeError(`delay must be from 0 to 4294967295, got ${delay}.`);
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(new DOMException("The operation was aborted due to timeout", "TimeoutError"));
  new VirtualTimeout(run, abort, delay, [], false).inBackground();
  return controller.signal;
}
