// The threads of a spawned process, and the Node processes that it starts, are outside the run. So they get no network.
// This file is loaded into each of them, and imports nothing of the testkit's.
import { ChildProcess } from "node:child_process";
import dgram from "node:dgram";
import dns from "node:dns";
import { existsSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import net from "node:net";
import { getEnvironmentData } from "node:worker_threads";
import { destinationOf, isLoopback, readConnectArguments } from "../../network/addresses.js";

/** Under this key every thread has the same bytes, where it writes the first thing that it was refused. */
export const REFUSAL = "@ec/testkit/refusal";

type Method = (...args: unknown[]) => unknown;

function refuse(what: string, code = "ECONNREFUSED"): Error {
  const note = getEnvironmentData(REFUSAL) as Uint8Array | undefined;
  if (note?.[0] === 0) note.set(Buffer.from(what).subarray(0, note.length));
  const text = `@ec/testkit: a thread or child of a spawned process has no network, and this one tried to ${what}.`;
  return Object.assign(new Error(text), { code });
}

function replace<Self>(
  target: object,
  key: string,
  method: (self: Self, args: unknown[], call: () => unknown) => unknown,
): void {
  const original = Reflect.get(target, key) as Method;
  Reflect.set(target, key, function (this: Self, ...args: unknown[]) {
    return method(this, args, () => original.apply(this, args));
  });
}

export function guard(): void {
  replace<net.Socket>(net.Socket.prototype, "connect", (socket, args, call) => {
    const { host = "localhost", place } = destinationOf(readConnectArguments(args).options) ?? {};
    // tsx looks for a parent of its own in this way.
    if (place === undefined || (typeof place === "string" && !existsSync(place))) return call();
    const error = refuse(`connect to ${typeof place === "string" ? place : `${host}:${place}`}`);
    Object.assign(socket, { connecting: true });
    process.nextTick(() => socket.destroy(error));
    return socket;
  });
  replace<net.Server>(net.Server.prototype, "listen", (server) => {
    process.nextTick(() => server.emit("error", refuse("listen", "EACCES")));
    return server;
  });
  for (const key of ["bind", "connect", "send"]) {
    replace(dgram.Socket.prototype, key, () => {
      throw refuse("use UDP", "EACCES");
    });
  }
  for (const target of [dns, dns.Resolver.prototype, dns.promises, dns.promises.Resolver.prototype]) {
    for (const key of Object.getOwnPropertyNames(target).filter((key) => /^(resolve|reverse|lookup)/.test(key))) {
      replace(target, key, (_, args, call) => {
        if (key === "lookup" && isLoopback(args[0] as string)) return call();
        const [error, callback] = [refuse(`look up ${args[0]}`, "ENOTFOUND"), args.at(-1)];
        return typeof callback === "function" ? process.nextTick(callback, error) : Promise.reject(error);
      });
    }
  }
  // In the same process group, it ends with the rest.
  replace(
    ChildProcess.prototype,
    "spawn",
    (_, [options], call) => Object.assign(options as object, { detached: false }) && call(),
  );
  syncBuiltinESMExports();
}
