// Keeps track of the work that a run starts and nobody simulates: hashes, real sockets, child processes. The virtual
// clock never skips past such work without either waiting for it or saying that it did not.
import { builtin, platformName } from "@ec/core/internal";
import type { Installer } from "../platform/retain.js";
import { hasAsyncScopes } from "../platform/scope.js";
import { patchChildren } from "./children.js";
import { noticeRealWork } from "./hooks.js";
import { patchRealPromises } from "./promises.js";
import { patchSocketTimeouts } from "./socket-timeouts.js";
import { patchSockets } from "./sockets.js";
import { patchLoaderThread, patchMessages } from "./threads.js";
import { patchUnseeded } from "./unseeded.js";

/** Other runtimes show only the work that ends in a promise. */
const showsAll = (): boolean => platformName() === "node" && hasAsyncScopes();

export const realIo: Installer = {
  name: "the testkit's watch on real work",
  needs() {
    if (!showsAll()) return [];
    const socket = builtin<typeof import("node:net")>("node:net")?.Socket.prototype;
    const child = builtin<typeof import("node:child_process")>("node:child_process")?.ChildProcess.prototype;
    return [
      [socket, "_write", "_writev", "_unrefTimer", "_onTimeout"],
      [child, "spawn"],
    ];
  },
  patch(patcher) {
    if (hasAsyncScopes()) patchRealPromises(patcher);
    if (!showsAll()) return;
    patchSockets(patcher);
    patchSocketTimeouts(patcher);
    patchChildren(patcher);
    patchUnseeded(patcher);
    patchLoaderThread(patcher);
    patchMessages(patcher);
    patcher.onRestore(noticeRealWork());
  },
};
