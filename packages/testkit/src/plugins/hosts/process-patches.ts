// Gives each host its own view of `process`.
import { builtin } from "@ec/core/internal";
import { currentRun } from "../../contracts/context.js";
import type { Patcher } from "../../platform/patcher.js";
import { captureStack, outerFrames } from "../../platform/stacks.js";
import { keepExitCodes } from "./exit-codes.js";
import { currentProcess } from "./process.js";
import { patchEnds } from "./process-ends.js";

const LISTENING = [
  "on",
  "addListener",
  "once",
  "prependListener",
  "prependOnceListener",
  "off",
  "removeListener",
  "removeAllListeners",
  "setMaxListeners",
] as const;
const ASKING = ["eventNames", "getMaxListeners", "listenerCount", "listeners", "rawListeners"] as const;
/** Node emits these in the async context of their cause, and the run and the test runner must hear of them. */
const OF_THE_RUN = new Set<unknown>([
  "rejectionHandled",
  "uncaughtException",
  "uncaughtExceptionMonitor",
  "unhandledRejection",
]);
const RUNNER_FILE = /node_modules[\\/]@?(vitest|jest|tinypool|workerpool|ava[\\/])/;

export function patchProcess(patcher: Patcher): void {
  // Under Jest these are two objects.
  const ofNode: NodeJS.Process | undefined = builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("process");
  const targets = [...new Set([process, ofNode ?? process])];
  keepExitCodes(patcher, targets);
  for (const target of targets) {
    patcher.define(target, "env", { value: routeEnv(target.env), writable: true });
    let { argv } = target;
    patcher.define(target, "argv", {
      get: () => currentProcess()?.argv ?? argv,
      set(value: string[]) {
        const process = currentProcess();
        if (process === undefined) argv = value;
        else process.argv = value;
      },
    });
    for (const key of LISTENING) {
      patcher.around(target, key, (call, self, args) => {
        const events = currentProcess()?.events;
        return events ? Reflect.apply(events[key], events, args) && self : call();
      });
    }
    for (const key of ASKING) {
      patcher.around(target, key, (call, _, args) => {
        const events = currentProcess()?.events;
        return events ? Reflect.apply(events[key], events, args) : call();
      });
    }
    patcher.around(target, "emit", (call, _, [event, ...args]) => {
      const events = currentProcess()?.events;
      if (events === undefined || OF_THE_RUN.has(event)) return call();
      const wasHeard = events.emit(event as string, ...args);
      // The test's listener is the one that prints it.
      return (event === "warning" && call()) || wasHeard;
    });
    patchEnds(patcher, target);
    patchShared(patcher, target);
  }
}

/** What the whole process has only one of. */
function patchShared(patcher: Patcher, target: NodeJS.Process): void {
  // The channel is the test runner's, which a host's "ready" would confuse. The runner sends a host's output over it.
  for (const key of ["send", "disconnect"]) {
    patcher.around(target, key, (call, _, args) => {
      if (currentProcess() === undefined || RUNNER_FILE.test(outerFrames(captureStack(6).stack)[0]?.file ?? ""))
        return call();
      const callback = args.at(-1);
      if (typeof callback === "function") process.nextTick(callback, null);
      return key === "send" || undefined;
    });
  }
  // As with a listener for uncaught errors, such an error still fails the run.
  patcher.around(target, "setUncaughtExceptionCaptureCallback", (call) => (currentProcess() ? undefined : call()));
  let testsFolder: string | undefined;
  patcher.around(target, "chdir", (call) => {
    const [name, before] = [currentProcess()?.host.name, target.cwd()];
    call();
    if (name === undefined) testsFolder = undefined;
    else if (target.cwd() !== before) {
      testsFolder ??= before;
      currentRun()?.control.warn(
        `Host "${name}" called process.chdir(), which moves the test and every other host too, until the search ends.`,
      );
    }
  });
  patcher.onRestore(() => testsFolder !== undefined && target.chdir(testsFolder));
}

/** One object, since code keeps `process.env` in variables. */
function routeEnv(real: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const env = (): NodeJS.ProcessEnv => currentProcess()?.env ?? real;
  return new Proxy<NodeJS.ProcessEnv>(
    {},
    {
      get: (_, key) => Reflect.get(env(), key),
      set: (_, key, value) => Reflect.set(env(), key, String(value)),
      has: (_, key) => key in env(),
      deleteProperty: (_, key) => Reflect.deleteProperty(env(), key),
      ownKeys: () => Reflect.ownKeys(env()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(env(), key),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(env(), key, descriptor),
    },
  );
}
