// The `network` option: TCP in memory, where each delivery is a step of the search's choosing. Bytes on one connection
// keep their order, and nothing of a run reaches a real socket.

import { builtin } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import type { Plugin, PluginHooks } from "../../contracts/plugin.js";
import type { ServiceProxy, Session } from "../../contracts/service.js";
import { trackerOf } from "../../real-io/work-tracker.js";
import { allowFinalizers, patchFinalizers } from "./finalizers.js";
import { Network } from "./network.js";
import { patchDateHeader, patchLookups, patchSockets } from "./patches.js";
import { patchRealTick, takeOverImmediate, takeOverRunningTicks } from "./real-timers.js";
import { warmUpUndici } from "./undici.js";

export interface NetworkHooks extends PluginHooks {
  readonly network: Network;
}

export const network: Plugin<readonly ServiceProxy[], NetworkHooks> = {
  name: "network",
  needs: () => [
    [builtin<typeof import("node:net")>("node:net")?.Server.prototype, "_listen2"],
    [builtin<typeof import("node:http")>("node:http")?.ServerResponse.prototype, "_storeHeader"],
  ],
  patch(patcher) {
    patchSockets(patcher);
    patchLookups(patcher);
    patchDateHeader(patcher);
    patchRealTick(patcher);
    patchFinalizers(patcher);
  },
  attach,
};

async function attach(run: RunContext, proxies: readonly ServiceProxy[]): Promise<NetworkHooks> {
  await warmUpUndici();
  const sessions = new Map<ServiceProxy, Session>();
  const release = async (): Promise<void> => {
    allowFinalizers(run);
    const closings = await Promise.allSettled([...sessions.values()].map((session) => session.close()));
    for (const closing of closings) if (closing.status === "rejected") throw closing.reason;
  };
  try {
    for (const proxy of proxies) sessions.set(proxy, await proxy.open(run.control));
  } catch (error) {
    await release();
    throw error;
  }
  const network = new Network(run, sessions);
  trackerOf(run).goOffline((handle) => takeOverImmediate(run, handle));
  takeOverRunningTicks(run);
  return { network, hints: () => network.hints(), conclude: () => network.close(), release };
}
