import { nextRealTurn } from "@ec/core/internal";
import type { Patcher } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import type { Gate, Session } from "../stage/service.js";
import type { Part } from "../stage/stage.js";
import { Network, setNetwork } from "./network.js";
import { patchDateHeader, patchLookups, patchSockets } from "./patches.js";
import { patchRealTick } from "./real-tick.js";

/** TLS finishes a write in one turn, and HTTP/2 sends what that frees in the next. */
const TURNS_FOR_NATIVE_STREAMS = 3;

export function patch(patcher: Patcher): void {
  patchSockets(patcher);
  patchLookups(patcher);
  patchDateHeader(patcher);
  patchRealTick(patcher);
}

export async function attach(run: Run, gates: readonly Gate[]): Promise<Part> {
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

  // TLS and HTTP/2 are native code, which takes turns of the real event loop between our steps.
  let settledAt = -1;
  const beforeStep = (): boolean => {
    if (!run.real.ledger.hasNativeStreams || settledAt === run.performed) return false;
    settledAt = run.performed;
    run.stage.hold(async () => {
      for (let turn = 0; turn < TURNS_FOR_NATIVE_STREAMS; turn++) await new Promise<void>(nextRealTurn);
    });
    return true;
  };
  return { beforeStep, conclude: () => network.close(), release };
}
