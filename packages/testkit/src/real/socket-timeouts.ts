// socket.setTimeout in virtual time. Node sets that timer by a way of its own, which the patched setTimeout never sees.
import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";
import { currentRun, type Patcher } from "../host/patches/patcher.js";
import { VirtualTimeout } from "../host/timer-handles.js";
import { enterScope } from "../virtual/scope.js";

type Inside = Socket & { _onTimeout(): void };

export function patchSocketTimeouts(patcher: Patcher): void {
  const { prototype } = (builtin("node:net") as typeof import("node:net")).Socket;
  const timeouts = new WeakMap<Socket, { refresh(): void; stop(): void }>();

  patcher.follow(prototype, "_unrefTimer", (socket: Socket) => timeouts.get(socket)?.refresh());
  patcher.follow(prototype, "setTimeout", (socket: Inside, [millis], original) => {
    timeouts.get(socket)?.stop();
    const run = currentRun();
    if (!run?.ledger || !millis || socket.destroyed) return;
    // The real call has checked the arguments and added the listener. Its timer must go.
    original.call(socket, 0);
    Object.assign(socket, { timeout: millis });
    const timer = new VirtualTimeout(run, () => socket._onTimeout(), Math.min(Number(millis), 2 ** 31 - 1), [], false);
    const { resources } = run.ledger;
    const stop = (): void => {
      timer.close();
      timeouts.delete(socket);
      resources.delete(handBack);
      socket.off("close", stop);
    };
    // A socket that outlives the run gets a real timer again.
    const handBack = {
      poll: () => undefined,
      isGone: false,
      close() {
        stop();
        enterScope(undefined, () => original.call(socket, millis));
      },
    };
    timeouts.set(socket, { refresh: () => timer.refresh(), stop });
    resources.add(handBack);
    socket.once("close", stop);
  });
}
