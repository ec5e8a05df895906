// socket.setTimeout in virtual time. Node sets that timer by a way of its own, which the patched setTimeout never sees.

import type { Socket } from "node:net";
import { builtin, LONGEST_TIMEOUT } from "@ec/core/internal";
import { rulesOf } from "../choices/rules.js";
import { currentRun } from "../contracts/context.js";
import { VirtualTimeout } from "../loop/timer-handles.js";
import type { Patcher } from "../platform/patcher.js";
import { enterScope } from "../platform/scope.js";
import { trackerOf } from "./work-tracker.js";

type Inside = Socket & { _onTimeout(): void };

export function patchSocketTimeouts(patcher: Patcher): void {
  const { prototype } = (builtin("node:net") as typeof import("node:net")).Socket;
  const timeouts = new WeakMap<Socket, { refresh(): void; stop(): void }>();

  patcher.follow(prototype, "_unrefTimer", (socket: Socket) => timeouts.get(socket)?.refresh());
  patcher.follow(prototype, "setTimeout", (socket: Inside, [millis], original) => {
    timeouts.get(socket)?.stop();
    const run = currentRun();
    if (run === undefined || !rulesOf(run.conditions).hasVirtualSocketTimeouts || !millis || socket.destroyed) return;
    // The real call has checked the arguments and added the listener. Its timer must go.
    original.call(socket, 0);
    Object.assign(socket, { timeout: millis });
    const timer = new VirtualTimeout(
      run,
      () => socket._onTimeout(),
      Math.min(Number(millis), LONGEST_TIMEOUT),
      [],
      false,
    ).inBackground();
    const { resources } = trackerOf(run);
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
