// The ways in which a spawned process can set work going that is outside the run: threads, children, addons and SQLite.
import children, { type ChildProcess } from "node:child_process";
import cluster from "node:cluster";
import { basename } from "node:path";
import threads, { type WorkerOptions } from "node:worker_threads";
import type { RunControl } from "../../../contracts/control.js";
import type { Patcher } from "../../../platform/patcher.js";
import { patchSqlite } from "../../../real-io/sqlite.js";
import type { Channel } from "./channel.js";
import { REFUSAL } from "./guard.js";

const NOTE_BYTES = 200;

const NO_CLUSTER =
  "called cluster.fork(), and node:cluster is not supported. Have it serve by itself, and spawn one process for each worker.";

/** Returns a function that warns if a thread has been refused the network. */
export function patchEscapes(patcher: Patcher, name: string, control: RunControl, channel: Channel): () => void {
  const preloads = process.env.NODE_OPTIONS ?? "";
  const [ours = ""] = /^--require "(\\.|[^"])*"/.exec(preloads) ?? [];
  const withGuard = (given = ""): string => (given.includes(ours) ? given : `${ours} ${given}`.trim());
  const warnOfChild = (command: unknown): void => {
    const program = basename(String(command).trim().split(" ")[0] ?? "");
    // It compiles TypeScript, and does nothing else.
    if (program === "esbuild") return;
    control.warn(
      `Process "${name}" started ${program}, which is outside the run. It has the real clock. If it is Node it has no ` +
        "network, and otherwise it has the real one. If the server is in there, give sim.spawn the server's own entry file.",
    );
  };

  patcher.around(children.ChildProcess.prototype, "spawn", (call, child: ChildProcess, [given]) => {
    const options = given as { file: string; detached?: boolean; envPairs?: string[] };
    const isOptions = (pair: string): boolean => pair.startsWith("NODE_OPTIONS=");
    const own = options.envPairs?.find(isOptions)?.slice("NODE_OPTIONS=".length);
    options.envPairs &&= [...options.envPairs.filter((pair) => !isOptions(pair)), `NODE_OPTIONS=${withGuard(own)}`];
    warnOfChild(options.file);
    const result = call();
    if (options.detached && child.pid !== undefined) channel.write({ effects: [], group: child.pid });
    return result;
  });
  for (const key of ["spawnSync", "execSync", "execFileSync"])
    patcher.follow(children, key, (_, [command]) => warnOfChild(command));
  patcher.around(cluster, "fork", () => {
    channel.add({ is: "unsupported", text: NO_CLUSTER });
    channel.flush();
    throw new Error(`this process ${NO_CLUSTER}`);
  });
  patcher.follow(process, "dlopen", () => channel.add({ is: "addon" }));

  const databases = new Set<string>();
  patchSqlite(patcher, (path) => {
    if (!databases.has(path)) channel.add({ is: "sqlite", path });
    databases.add(path);
  });

  const note = new Uint8Array(new SharedArrayBuffer(NOTE_BYTES));
  threads.setEnvironmentData(REFUSAL, note);
  patcher.replace(
    threads,
    "Worker",
    (Worker: typeof threads.Worker) =>
      new Proxy(Worker, {
        construct(target, [file, options = {}]: [string, WorkerOptions?], newTarget) {
          channel.beforeFirst?.();
          const { env = process.env } = options;
          const guarded = typeof env === "symbol" ? env : { ...env, NODE_OPTIONS: withGuard(env.NODE_OPTIONS) };
          const hasGuard = env === process.env && process.env.NODE_OPTIONS?.includes(ours);
          return Reflect.construct(target, [file, hasGuard ? options : { ...options, env: guarded }], newTarget);
        },
      }),
  );
  return () => {
    if (note[0] === 0) return;
    const what = Buffer.from(note).toString().replace(/\0+$/, "");
    control.warn(
      `A thread of process "${name}" tried to ${what}. Threads are outside the run and have no network, so it failed.`,
    );
  };
}
