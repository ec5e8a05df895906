// Gives each host its own view of `process`.
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../../platform/patcher.js";
import { currentProcess } from "./process.js";

const LISTENING = [
  "on",
  "addListener",
  "once",
  "prependListener",
  "prependOnceListener",
  "off",
  "removeListener",
  "removeAllListeners",
] as const;

export function patchProcess(patcher: Patcher): void {
  // Under Jest these are two objects.
  const ofNode: NodeJS.Process | undefined = builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("process");
  for (const target of new Set([process, ofNode ?? process])) {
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
    patcher.around(target, "kill", (call, _, [pid, signal = "SIGTERM"]) => {
      const process = currentProcess();
      if (process === undefined || pid !== target.pid || signal === 0) return call();
      setImmediate(
        () => (signal !== "SIGKILL" && process.events.emit(String(signal), signal)) || process.host.exited(signal),
      );
      return true;
    });
    patcher.around(target, "exit", (call, _, [code = 0]) => {
      const process = currentProcess();
      if (process === undefined) return call();
      if (!process.isDead) {
        const listeners = process.events.rawListeners("exit");
        process.events.removeAllListeners("exit");
        for (const listener of listeners) listener(code);
        process.host.exited(code);
      }
      // There is no other way not to return. Whatever catches this has no sockets or timers left.
      throw new Error(`host "${process.host.name}" has exited.`);
    });
  }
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
