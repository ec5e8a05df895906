// A real child process, as the test's process talks to it. All of this is called outside the run.

import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";
import type { ProcessExit } from "../../contracts/hosting.js";
import { afterReal } from "../../platform/real-timers.js";
import { Output } from "./output.js";
import { timeKeptWaiting } from "./proc-files.js";
import { BIRTH, type Birth, CHANNEL, type Report } from "./protocol.js";
import type { Reaper } from "./reaper.js";

const { spawn } = builtin("node:child_process") as typeof import("node:child_process");
const { createRequire } = builtin("node:module") as typeof import("node:module");

/** All that it takes to start one. */
export interface Command {
  /** Node's options, the entry and its arguments. */
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly birth: Omit<Birth, "isAhead">;
  /** Whether somebody may stop it in a debugger. */
  readonly isInspected: boolean;
}

export type News = { readonly report: Report } | { readonly exit: ProcessExit; readonly error?: Error } | "spins";

export class NodeProcess {
  readonly output = new Output();
  /** Resolves when it and its groups are gone. */
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private readonly channel: Socket | undefined;
  private readonly groups: number[] = [];
  private readonly news: News[] = [];
  private end: News | undefined = undefined;
  private onNews: (() => void) | undefined = undefined;
  private keptWaiting = 0;

  constructor(
    { argv, cwd, env, birth, isInspected }: Command,
    isAhead: boolean,
    private readonly reaper: Reaper,
  ) {
    // In NODE_OPTIONS, so that it comes before the other preloads there, and reaches threads and children too.
    const preload = `--require ${JSON.stringify(createRequire(import.meta.url).resolve("./preload.cjs"))}`;
    const { descriptor } = this.output;
    this.child = spawn(process.execPath, argv, {
      cwd,
      // A group of its own, so that its children end with it.
      detached: true,
      env: {
        ...env,
        NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ""}`.trim(),
        [BIRTH]: JSON.stringify({ ...birth, isAhead }),
      },
      // The debugger's address is printed there.
      stdio: ["ignore", descriptor, isInspected ? "inherit" : descriptor, "pipe"],
    });
    if (this.child.pid !== undefined) this.addGroup(this.child.pid);
    this.channel = this.child.stdio?.[CHANNEL] as Socket | undefined;
    this.readLines();
    this.child.on("exit", () => this.kill());
    this.ended = new Promise((resolve) => {
      const end = (news: News): void => {
        this.end ??= news;
        this.output.close();
        this.onNews?.();
        resolve();
      };
      this.child.on("error", (error) => end({ exit: { code: 1, signal: null }, error }));
      this.child.on("close", (code, signal) => end({ exit: { code, signal } }));
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  send(message: unknown): void {
    this.channel?.write(`${JSON.stringify(message)}\n`);
  }

  /** What it says or does next. It "spins" if that takes more than `limit` milliseconds in which it could have run. */
  next(limit: number): News | Promise<News> {
    const known = (): News | undefined => this.news.shift() ?? this.end;
    return (
      known() ??
      new Promise((resolve) => {
        const look = (): void => {
          const before = this.keptWaiting;
          this.keptWaiting = timeKeptWaiting(this.pid);
          // Even with no excuse, our own event loop may have been too busy to read its answer.
          const excuse = Math.max(0, this.keptWaiting - before);
          cancel = afterReal(excuse + 1, excuse > limit / 20 ? look : () => settle("spins"));
        };
        let cancel = limit === Infinity ? (): void => {} : afterReal(limit, look);
        const settle = (news: News): void => {
          cancel();
          this.onNews = undefined;
          resolve(news);
        };
        this.onNews = () => settle(known() as News);
      })
    );
  }

  kill(): void {
    for (const group of this.groups.splice(0)) this.reaper.kill(group);
  }

  private addGroup(group: number): void {
    this.groups.push(group);
    this.reaper.watch(group);
  }

  private readLines(): void {
    let unread = "";
    this.channel?.on("error", () => {});
    this.channel?.setEncoding("utf8").on("data", (text: string) => {
      const lines = text.split("\n");
      lines[0] = unread + lines[0];
      unread = lines.pop() as string;
      for (const line of lines) {
        const report: Report = JSON.parse(line);
        if (report.group !== undefined) this.addGroup(report.group);
        this.news.push({ report });
        this.onNews?.();
      }
    });
  }
}
