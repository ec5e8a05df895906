// Hosts share node_modules, and so the global HTTP agents. Each must still have connections of its own.
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../host/patches/patcher.js";
import { type AgentClass, type Dispatcher, globalAgents } from "../network/undici.js";
import { currentProcess, type HostProcess } from "./process.js";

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

  for (const agent of globalAgents()) giveEachOne(patcher, agent);
}

function giveEachOne(patcher: Patcher, shared: Dispatcher): void {
  const agents = new WeakMap<HostProcess, Dispatcher>();
  patcher.around(shared, "dispatch", (call, self, [options, handler]) => {
    const life = currentProcess();
    if (life === undefined || self !== shared) return call();
    if (life.isDead) return true;
    let agent = agents.get(life);
    if (agent === undefined) {
      const own = new (shared.constructor as AgentClass)();
      // Its timeouts would otherwise stay on undici's one tick.
      life.onDeath.push(() => agents.delete(life) && own.destroy());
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
