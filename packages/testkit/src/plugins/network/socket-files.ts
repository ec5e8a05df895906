// A Unix socket's connections are in memory, but its file is real, since programs look for it and change its mode.
import { builtin } from "@ec/core/internal";
import { enterScope } from "../../platform/scope.js";

export interface SocketFile {
  /** Lets everybody read or write it. */
  widen(mayRead: boolean, mayWrite: boolean): void;
  remove(): void;
}

/** Makes the file of a socket on which nobody listens. Throws if a real server could not have made it. */
export function makeSocketFile(path: string): SocketFile | undefined {
  if (path.startsWith("\0") || process.platform === "win32") return undefined;
  const fs = builtin("node:fs") as typeof import("node:fs");
  const net = builtin("node:net") as typeof import("node:net");
  const outside = <T>(action: () => T): T => enterScope(undefined, action);
  return outside(() => {
    const isTaken = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    const server = net.createServer().on("error", () => {});
    if (isTaken || !server.listen({ path, exclusive: true }).listening)
      throw new Error(isTaken ? "a file is there already" : "its folder is missing or cannot be written to");
    // Closing removes the file, unless it is elsewhere at that moment.
    const aside = `${path}.${process.pid}`;
    try {
      fs.renameSync(path, aside);
    } finally {
      server.close();
    }
    fs.renameSync(aside, path);
    const whole = (builtin("node:path") as typeof import("node:path")).resolve(path);
    return {
      widen: (mayRead, mayWrite) =>
        outside(() => fs.chmodSync(whole, fs.statSync(whole).mode | (mayRead ? 0o444 : 0) | (mayWrite ? 0o222 : 0))),
      remove: () => outside(() => fs.lstatSync(whole, { throwIfNoEntry: false })?.isSocket() && fs.unlinkSync(whole)),
    };
  });
}
