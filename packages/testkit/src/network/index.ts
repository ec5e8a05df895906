import type { Patcher } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import type { Gate, Session } from "../stage/service.js";
import type { Part } from "../stage/stage.js";
import { Network, setNetwork } from "./network.js";
import { patchDateHeader, patchLookups, patchSockets } from "./patches.js";
import { patchRealTick, takeOverImmediate, takeOverRunningTicks } from "./real-timers.js";
import { warmUpUndici } from "./undici.js";

export function patch(patcher: Patcher): void {
  patchSockets(patcher);
  patchLookups(patcher);
  patchDateHeader(patcher);
  patchRealTick(patcher);
}

export async function attach(run: Run, gates: readonly Gate[]): Promise<Part> {
  await warmUpUndici();
  const sessions = new Map<Gate, Session>();
  const release = async (): Promise<void> => {
    const closings = await Promise.allSettled([...sessions.values()].map((session) => session.close()));
    for (const closing of closings) if (closing.status === "rejected") throw closing.reason;
  };
  try {
    for (const gate of gates) sessions.set(gate, await gate.open(run.stage));
  } catch (error) {
    await release();
    throw error;
  }
  const network = new Network(run, sessions);
  setNetwork(run, network);
  run.real.ledger.isOffline = true;
  run.real.ledger.takeOverImmediate = (handle) => takeOverImmediate(run, handle);
  takeOverRunningTicks(run);
  return { conclude: () => network.close(), release };
}
