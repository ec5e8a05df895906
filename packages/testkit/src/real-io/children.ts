import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../platform/patcher.js";
import { realNow } from "../platform/real-timers.js";
import { ERRAND } from "./wait-policy.js";
import type { RealResource, RealWork } from "./work.js";
import { currentTracker, type WorkTracker } from "./work-tracker.js";

class Child implements RealResource {
  isGone = false;
  private traffic = "";
  private since = realNow();

  constructor(
    private readonly child: ChildProcess & { readonly _handle?: { hasRef(): boolean } | null },
    private readonly isDetached: boolean,
    tracker: WorkTracker,
  ) {
    child.once("close", () => {
      this.isGone = true;
      tracker.wake();
    });
  }

  poll(now: number): RealWork | undefined {
    const { child } = this;
    // With unref() a program says that it does not wait for this child.
    if (this.isGone || child._handle?.hasRef() === false) return undefined;
    const pipes = (child.stdio ?? []) as (Socket | null)[];
    const traffic = [
      child.killed,
      ...pipes.map((pipe) => pipe && [pipe.bytesRead, pipe.bytesWritten, pipe.writableEnded]),
    ].join();
    if (traffic !== this.traffic) [this.traffic, this.since] = [traffic, now];
    return {
      label: `the child process ${child.spawnfile}`,
      policy: ERRAND,
      since: this.since,
      isBrief: child.killed,
    };
  }

  close(): void {
    // An unreferenced child is a library's service, as esbuild's is, and holds nothing up.
    if (this.isDetached || this.isGone || this.child._handle?.hasRef() === false) return;
    this.child.kill("SIGKILL");
    // Its own children may keep these open.
    for (const pipe of this.child.stdio ?? []) pipe?.destroy();
  }
}

export function patchChildren(patcher: Patcher): void {
  const { prototype } = (builtin("node:child_process") as typeof import("node:child_process")).ChildProcess;
  patcher.follow(prototype, "spawn", (child: ChildProcess, [options]) => {
    const tracker = currentTracker();
    tracker?.resources.add(new Child(child, Boolean((options as { detached?: boolean }).detached), tracker));
  });
}
