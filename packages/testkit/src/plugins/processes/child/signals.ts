// The identity of a spawned process, and the signals that reach it.
import os from "node:os";
import { hashText } from "../../../choices/hash.js";
import type { RunControl } from "../../../contracts/control.js";
import type { Patcher } from "../../../platform/patcher.js";
import type { Birth } from "../protocol.js";
import type { Channel } from "./channel.js";

/** Above any that a system gives out, so that a signal to one can hit no real process. */
const FIRST_PID = 2 ** 23;

const [realKill, realPid] = [process.kill, process.pid];
let beforeEnd: (() => void) | undefined;

/** Listeners hear of it in this step. With none, the system does what it always does. */
export function deliverSignal(signal: string): void {
  const number = os.constants.signals[signal as NodeJS.Signals];
  if (signal !== "SIGKILL" && process.listenerCount(signal) > 0)
    Reflect.apply(process.emit, process, [signal, signal, number]);
  // This one would open a real port for a debugger.
  else if (signal !== "SIGUSR1") {
    beforeEnd?.();
    realKill(realPid, signal);
  }
}

export function patchIdentity(
  patcher: Patcher,
  { name, restarts }: Birth,
  control: RunControl,
  channel: Channel,
): void {
  // Ids such as Prisma's have the pid in them.
  const pid = FIRST_PID + ((hashText(`${name} ${restarts}`) >>> 0) % FIRST_PID);
  patcher.define(process, "pid", { value: pid });
  patcher.around(os, "hostname", () => name);
  // What it has written must get out, however it ends.
  beforeEnd = () => channel.flush();
  process.on("exit", () => channel.flushFromNowOn());
  for (const key of ["abort", "reallyExit"]) {
    patcher.around(process, key, (call) => {
      channel.flush();
      return call();
    });
  }
  patcher.around(process, "kill", (call, _, [target, given = "SIGTERM"]) => {
    const [signal] = Object.entries(os.constants.signals).find((entry) => entry.includes(given as string)) ?? [];
    if (Number(target) !== pid) {
      if (Number(target) >= FIRST_PID) control.warn(ANOTHERS_PID);
      return call();
    }
    if (signal === undefined) return call([realPid, given]);
    if (process.listenerCount(signal) > 0) control.io(`${signal} reaches ${name}`, () => deliverSignal(signal));
    else deliverSignal(signal);
    return true;
  });
}

const ANOTHERS_PID =
  "A spawned process called process.kill with the pid of another, as a lock file's check does. Those pids are made up, " +
  "so it was told that there is no such process.";
