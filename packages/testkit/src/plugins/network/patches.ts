// Leads the sockets of a run to its network, and stops the other ways out. It leans on Node's internals.
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { builtin, unpatched } from "@ec/core/internal";
import type { Patcher } from "../../platform/patcher.js";
import { destinationOf, readConnectArguments } from "./addresses.js";
import { familyOf } from "./endpoints.js";
import { type InsideSocket as Inside, type InsideServer, isSimulated } from "./inside.js";
import { currentSockets, type Sockets } from "./sockets.js";
import { systemError } from "./system-errors.js";
import { leadTo, passForTls, passOnConnecting, type WrappingHandle } from "./tls.js";

type Callback = (...results: unknown[]) => void;

/** In a run with a network the function is `virtual`. */
function reroute<Self>(
  patcher: Patcher,
  target: object,
  key: string,
  virtual: (sockets: Sockets, self: Self, args: unknown[], call: (args?: unknown[]) => unknown) => unknown,
): void {
  patcher.around(target, key, (call, self, args) => {
    const sockets = currentSockets();
    return sockets ? virtual(sockets, self, args, call) : call();
  });
}

export function patchSockets(patcher: Patcher): void {
  const net = builtin("node:net") as typeof import("node:net");

  reroute<Inside>(patcher, net.Socket.prototype, "connect", (sockets, socket, args, call) => {
    const { options, listener } = readConnectArguments(args);
    const destination = destinationOf(options);
    if (destination === undefined) return call();
    if (socket._handle) {
      const advice = "through a tls.connect that was saved before the run (@ec/testkit/register does not patch it)";
      return socket.destroy(
        sockets.transport.refuse(`the run tried to connect to ${options.host}:${options.port} ${advice}`),
      );
    }
    if (listener) socket.once("connect", listener);
    if (sockets.isFaithful && isSimulated(socket) && !socket.destroyed) {
      const where = { address: options.host, port: destination.place };
      const code = socket.connecting ? "EALREADY" : "EISCONN";
      process.nextTick(() => socket.destroy(systemError("connect", code, Object.values(where).join(":"), where)));
      return socket;
    }
    if (socket.destroyed) Object.assign(socket, { _peername: null })._undestroy();
    Object.assign(socket, { connecting: true, write: net.Socket.prototype.write });
    sockets.connect(socket, destination, options as object);
    return socket;
  });

  // A simulated socket has methods of its own, so only real ones come here.
  for (const key of ["_write", "_writev"]) {
    reroute<Inside>(patcher, net.Socket.prototype, key, (sockets, socket, args, call) => {
      if (socket._isStdio || isSimulated(socket._parent) || !(socket.remotePort || socket.connecting)) return call();
      const address = socket.remotePort ? ` to ${socket.remoteAddress}:${socket.remotePort}` : "";
      (args.at(-1) as Callback)(
        sockets.transport.refuse(`the run wrote to a real socket${address} that was opened before it`),
      );
      return undefined;
    });
  }

  reroute<InsideServer>(patcher, net.Server.prototype, "_listen2", (sockets, server, [given, port, type, , fd]) => {
    const fail = (error: Error): void => process.nextTick(() => server.emit("error", error));
    if (sockets.isFaithful && (server._handle || typeof fd === "number"))
      return fail(sockets.transport.refuse("the run tried to listen on a real handle or file descriptor"));
    const isPath = port === -1 && type === -1;
    const address = (given as string | null) ?? "::";
    const _handle = sockets.listen(server, isPath ? address : Number(port ?? 0), address);
    if (_handle === undefined)
      return fail(systemError("listen", "EADDRINUSE", isPath ? address : `${address}:${port}`, { address, port }));
    Object.assign(server, { _handle });
    return process.nextTick(() => server.listening && server.emit("listening"));
  });

  const tls = builtin("node:tls") as typeof import("node:tls");
  patcher.around(tls.TLSSocket.prototype, "_wrapHandle", (call, _, [wrap]) => {
    const handle = call() as WrappingHandle;
    const { stream } = Object(wrap) as { stream?: Socket };
    if (stream && isSimulated(stream)) leadTo(stream as Inside, handle, currentSockets()?.isFaithful === true);
    return handle;
  });
  // TLS takes a socket with no handle for one that is still connecting.
  patcher.follow(tls.TLSSocket.prototype, "_init", (secure: Socket, [plain]) => {
    if (isSimulated(plain as Socket) && currentSockets()?.isFaithful)
      Object.assign(secure, { connecting: (plain as Socket).connecting });
  });

  reroute(patcher, tls, "connect", (sockets, _, args, call) => {
    const { options, listener } = readConnectArguments(args);
    const { socket, timeout } = options as { socket?: unknown; timeout?: number };
    const destination = destinationOf(options);
    if (socket || destination === undefined) return call();
    const isPlain = sockets.transport.leavesOutTls(destination);
    const { allowHalfOpen, signal, onread } = options as import("node:net").SocketConstructorOpts & { onread?: object };
    if (onread && !isPlain) sockets.warn("The onread option of tls.connect has no effect in a run. Listen for data.");
    const own = sockets.isFaithful ? { allowHalfOpen, ...(isPlain && { signal, onread }) } : {};
    const plain = new net.Socket(own as object).connect(options as never);
    if (isPlain && listener) plain.once("secureConnect", listener);
    const secure = isPlain
      ? passForTls(plain, options as object)
      : (call([{ ...options, socket: plain }, listener]) as Socket);
    if (!isPlain && sockets.isFaithful) passOnConnecting(plain, secure);
    return timeout ? secure.setTimeout(timeout) : secure;
  });
}

export function patchLookups(patcher: Patcher): void {
  const dns = builtin("node:dns") as typeof import("node:dns");
  const answer = (sockets: Sockets, [host, options]: unknown[]): Promise<unknown> => {
    const address = sockets.transport.lookUp(String(host ?? ""));
    if (address === undefined) return Promise.reject(sockets.transport.refuse(`the run tried to look up ${host}`));
    const family = sockets.isFaithful && familyOf(host as string);
    const found = family ? { address: host, family } : { address, family: 4 };
    return Promise.resolve(Object(options).all ? [found] : found);
  };
  const refusal = (sockets: Sockets, [name]: unknown[]): Promise<never> =>
    Promise.reject(sockets.transport.refuse(`the run tried to ask a name server for ${name}`));
  const callBack = (result: Promise<unknown>, args: unknown[]): void => {
    const callback = args.at(-1) as Callback;
    result.then(
      (found) => process.nextTick(callback, null, ...(Array.isArray(found) ? [found] : Object.values(found as object))),
      (error) => process.nextTick(callback, error),
    );
  };

  reroute(patcher, dns, "lookup", (sockets, _, args) => callBack(answer(sockets, args), args));
  reroute(patcher, dns.promises, "lookup", (sockets, _, args) => answer(sockets, args));
  const queriesOf = (target: object): string[] =>
    Object.getOwnPropertyNames(target).filter((key) => /^(resolve|reverse|lookupService)/.test(key));
  for (const target of [dns, dns.Resolver.prototype]) {
    for (const key of queriesOf(target))
      reroute(patcher, target, key, (sockets, _, args) => callBack(refusal(sockets, args), args));
  }
  for (const target of [dns.promises, dns.promises.Resolver.prototype]) {
    for (const key of queriesOf(target)) reroute(patcher, target, key, (sockets, _, args) => refusal(sockets, args));
  }

  const { prototype } = (builtin("node:dgram") as typeof import("node:dgram")).Socket;
  for (const key of ["bind", "connect", "send"]) {
    reroute(patcher, prototype, key, (sockets) => {
      throw sockets.transport.refuse("the run tried to use UDP, which is not simulated");
    });
  }
}

/** Node's server reads the real clock for its `Date` header. */
export function patchDateHeader(patcher: Patcher): void {
  const { prototype } = (builtin("node:http") as typeof import("node:http")).ServerResponse;
  // Taken now, since a framework may wrap `Date` later.
  const realNow = unpatched(Date.now);
  reroute<ServerResponse & { _header: string }>(patcher, prototype, "_storeHeader", (_, response, __, call) => {
    call();
    response._header = response._header.replace(/(?<=\r\nDate: ).*/, (date) =>
      Math.abs(Date.parse(date) - realNow()) < 60_000 && !response.hasHeader("date") ? new Date().toUTCString() : date,
    );
  });
}
