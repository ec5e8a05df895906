import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";

const { spawn } = builtin("node:child_process") as typeof import("node:child_process");

/** Each line has all the groups that are alive. Its input ends however this process does. */
const PROGRAM = 'while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- "-$group"; done';

/**
 * Kills process groups, at the latest when this process ends. No handler of ours runs on SIGKILL, and a child that is
 * busy never notices that its parent is gone, so a shell does it.
 */
export class Reaper {
  private readonly groups = new Set<number>();
  private shell: ChildProcess | undefined = undefined;
  private ended: Promise<unknown> = Promise.resolve();

  watch(group: number): void {
    this.groups.add(group);
    this.tell();
  }

  kill(group: number): void {
    if (!this.groups.delete(group)) return;
    try {
      process.kill(-group, "SIGKILL");
    } catch {
      // All of them have ended.
    }
    this.tell();
  }

  async close(): Promise<void> {
    this.shell?.ref();
    this.shell?.stdin?.end();
    this.shell = undefined;
    await this.ended;
  }

  private tell(): void {
    if (this.shell === undefined) {
      // Detached, since Ctrl-C and test runners signal the whole process group.
      const shell = spawn("/bin/sh", ["-c", PROGRAM], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
      this.ended = new Promise((resolve) => shell.on("error", resolve).on("exit", resolve));
      shell.unref();
      (shell.stdin as Socket).on("error", () => {}).unref();
      this.shell = shell;
    }
    this.shell.stdin?.write(`${[...this.groups].join(" ")}\n`);
  }
}
