// Hosts share node_modules, and so the global HTTP agents. Each must still have connections of its own.
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../host/patches/patcher.js";
import { currentProcess, type HostProcess } from "./process.js";

interface Dispatcher {
  dispatch(options: unknown, handler: object): boolean;
  destroy(): Promise<void>;
}

export function patchAgents(patcher: Patcher): void {
  const { prototype } = (builtin("node:http") as typeof import("node:http")).Agent;
  // An agent asks again when a socket closes, perhaps from elsewhere, with a copy of the same options.
  const LIFE = Symbol("life");
  patcher.around(prototype, "addRequest", (call, _, [request, options, ...rest]) => {
    const life = currentProcess();
    return call(life && typeof options === "object" ? [request, { ...options, [LIFE]: life.id }, ...rest] : undefined);
  });
  patcher.around(prototype, "getName", (call, _, [options]) => {
    const id = Object(options)[LIFE];
    return id === undefined ? call() : `${call()}:host ${id}`;
  });

  // Reading `Response` loads Node's undici, which sets the global dispatcher.
  const main = builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("(globalThis.Response, globalThis)");
  const found = [main, globalThis].flatMap((realm) =>
    [1, 2].map((version) => realm[Symbol.for(`undici.globalDispatcher.${version}`)]),
  );
  // Another kind, such as a mock, is the test's own choice.
  for (const agent of new Set(found)) if (agent?.constructor.name === "Agent") giveEachOne(patcher, agent);
}

function giveEachOne(patcher: Patcher, shared: Dispatcher): void {
  const agents = new WeakMap<HostProcess, Dispatcher>();
  patcher.around(shared, "dispatch", (call, self, [options, handler]) => {
    const life = currentProcess();
    if (life === undefined || self !== shared) return call();
    if (life.isDead) return true;
    let agent = agents.get(life);
    if (agent === undefined) {
      const own = new (shared.constructor as new () => Dispatcher)();
      // Its timeouts would otherwise stay on undici's one tick.
      life.onDeath.push(() => void own.destroy());
      agents.set(life, own);
      agent = own;
    }
    return agent.dispatch(options, silentAfterDeath(handler as object, life));
  });
}

function silentAfterDeath(handler: object, life: HostProcess): object {
  return new Proxy(handler, {
    get(target, key) {
      const member = Reflect.get(target, key);
      return typeof member === "function" ? (...args: unknown[]) => life.isDead || member.apply(target, args) : member;
    },
  });
}
