// The ways in which a program ends itself. In a host they end that host, and never the test's process.
import { IllegalStateError } from "@ec/core";
import { builtin } from "@ec/core/internal";
import { currentRun } from "../../contracts/context.js";
import type { Patcher } from "../../platform/patcher.js";
import { exitCodeOf, withOwnExitCode } from "./exit-codes.js";
import { currentProcess, type HostProcess } from "./process.js";

/** These do not end a process of Node's that has no listener for them. */
const HARMLESS = /^SIG(CHLD|CONT|INFO|PIPE|URG|USR1|WINCH|XFSZ)$/;
const STOPPING = /^SIG(STOP|TSTP|TTIN|TTOU)$/;

export function patchEnds(patcher: Patcher, target: NodeJS.Process): void {
  const inHost = (key: string, act: (process: HostProcess, args: unknown[]) => unknown): void =>
    patcher.around(target, key, (call, _, args) => {
      const process = currentProcess();
      return process === undefined ? call() : act(process, args);
    });

  inHost("exit", (process, [code]) =>
    withOwnExitCode(process, () => {
      // Node's setter checks it.
      if (code !== undefined) target.exitCode = code as number;
      const listeners = process.events.rawListeners("exit");
      process.events.removeAllListeners("exit");
      for (const listener of listeners) listener.call(target, exitCodeOf(process));
      end(process, exitCodeOf(process));
    }),
  );
  inHost("reallyExit", (process, [code = 0]) => end(process, Number(code)));
  inHost("abort", (process) => {
    currentRun()?.fail(new Error(`host "${process.host.name}" called process.abort().`));
    end(process, "SIGABRT");
  });
  inHost("execve", (process) => refuse(process, "process.execve()"));

  patcher.around(target, "kill", (call, _, [pid, signal]) => {
    const process = currentProcess();
    // The last two name its process group.
    const isOwn = /^-?\d+$/.test(String(pid)) && [target.pid, -target.pid, 0].includes(Number(pid));
    if (process === undefined || !isOwn || signal === 0) return call();
    const { signals } = (builtin("node:os") as typeof import("node:os")).constants;
    const [name, number] = Object.entries(signals).find((pair) => pair.includes((signal || "SIGTERM") as string)) ?? [];
    if (name === undefined)
      throw Object.assign(new TypeError(`Unknown signal: ${signal}`), { code: "ERR_UNKNOWN_SIGNAL" });
    if (STOPPING.test(name) && (name === "SIGSTOP" || process.events.listenerCount(name) === 0)) refuse(process, name);
    setImmediate(() => {
      const isHandled = name !== "SIGKILL" && process.events.emit(name, name, number);
      if (!isHandled && !HARMLESS.test(name)) process.host.exited(name);
    });
    return true;
  });
}

function end(process: HostProcess, code: number | string): never {
  if (!process.isDead) process.host.exited(code);
  // There is no other way not to return. Whatever catches this has no sockets or timers left.
  throw new Error(`host "${process.host.name}" has exited.`);
}

function refuse({ host }: HostProcess, what: string): never {
  throw new IllegalStateError(`host "${host.name}" shares the test's process, so it cannot use ${what}.`);
}
