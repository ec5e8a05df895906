// Hosts share node_modules, and so the global HTTP agents. Each must still have connections of its own.
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../../platform/patcher.js";
import { type AgentClass, type Dispatcher, globalAgents } from "../network/undici.js";
import { currentProcess, type HostProcess } from "./process.js";

export function patchAgents(patcher: Patcher): void {
  const { prototype } = (builtin("node:http") as typeof import("node:http")).Agent;
  // An agent asks again when a socket closes, perhaps from elsewhere, with a copy of the same options.
  const PROCESS = Symbol("process");
  patcher.around(prototype, "addRequest", (call, _, [request, options, ...rest]) => {
    const process = currentProcess();
    return call(
      process && typeof options === "object" ? [request, { ...options, [PROCESS]: process.id }, ...rest] : undefined,
    );
  });
  patcher.around(prototype, "getName", (call, _, [options]) => {
    const id = Object(options)[PROCESS];
    return id === undefined ? call() : `${call()}:host ${id}`;
  });

  for (const agent of globalAgents()) giveEachOne(patcher, agent);
}

function giveEachOne(patcher: Patcher, shared: Dispatcher): void {
  const agents = new WeakMap<HostProcess, Dispatcher>();
  patcher.around(shared, "dispatch", (call, self, [options, handler]) => {
    const process = currentProcess();
    if (process === undefined || self !== shared) return call();
    if (process.isDead) return true;
    let agent = agents.get(process);
    if (agent === undefined) {
      const own = new (shared.constructor as AgentClass)();
      // Its timeouts would otherwise stay on undici's one tick.
      process.onDeath.push(() => agents.delete(process) && own.destroy());
      agents.set(process, own);
      agent = own;
    }
    return agent.dispatch(options, silentAfterDeath(handler as object, process));
  });
}

function silentAfterDeath(handler: object, process: HostProcess): object {
  return new Proxy(handler, {
    get(target, key) {
      const member = Reflect.get(target, key);
      return typeof member === "function"
        ? (...args: unknown[]) => process.isDead || member.apply(target, args)
        : member;
    },
  });
}
