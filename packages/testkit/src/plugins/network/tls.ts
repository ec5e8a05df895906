// TLS on simulated sockets. Node wraps one as it does any stream, in a handle that knows nothing of sockets.
import type { Socket } from "node:net";
import type { ConnectionOptions } from "node:tls";
import type { InsideSocket } from "./inside.js";

export type WrappingHandle = { readonly _parent: { close(done: () => void): void } };

/** Lets a TLS socket reach what only the socket below it knows. */
export function leadTo(plain: InsideSocket, { _parent: handle }: WrappingHandle, isFaithful: boolean): void {
  Object.assign(handle, { ref: () => plain.ref(), unref: () => plain.unref() });
  if (!isFaithful) return;
  const { close } = handle;
  const closed = new Promise((resolve) => plain.once("close", resolve));
  Object.assign(handle, {
    getsockname: (out: object) => Object.assign(out, plain._getsockname()) && 0,
    getpeername: (out: object) => Object.assign(out, plain._getpeername()) && 0,
    // Node's wrapper would tell of it after a real immediate.
    close: (done: () => void) => close(() => void closed.then(() => process.nextTick(done))),
  });
}

/** A real TLS socket that connects by itself has these events too. */
export function passOnConnecting(plain: Socket, secure: Socket): void {
  for (const name of ["lookup", "connectionAttempt", "connectionAttemptFailed", "ready"])
    plain.on(name, (...values) => secure.emit(name, ...values));
}

/** Makes a plain socket that is connecting pass for a TLS one, whose peer is trusted and speaks HTTP/1.1. */
export function passForTls(socket: Socket, { ALPNProtocols, servername }: ConnectionOptions): Socket {
  const offered = Array.isArray(ALPNProtocols) ? ALPNProtocols.map(String) : [];
  const nothing = (): undefined => undefined;
  Object.assign(socket, {
    encrypted: true,
    secureConnecting: true,
    authorized: false,
    authorizationError: null,
    alpnProtocol: null,
    servername: servername || false,
    getPeerCertificate: () => ({}),
    getCertificate: () => ({}),
    getEphemeralKeyInfo: () => ({}),
    getProtocol: () => "TLSv1.3",
    getCipher: () => ({ name: "TLS_AES_256_GCM_SHA384", standardName: "TLS_AES_256_GCM_SHA384", version: "TLSv1.3" }),
    isSessionReused: () => false,
    setMaxSendFragment: () => true,
    getPeerX509Certificate: nothing,
    getX509Certificate: nothing,
    getSession: nothing,
    getTLSTicket: nothing,
    setSession: nothing,
    setServername: nothing,
    disableRenegotiation: nothing,
    enableTrace: nothing,
  });
  return socket.once("ready", () => {
    // A client that offers nothing but HTTP/2 can only mean a server that speaks it.
    const alpnProtocol = offered.includes("http/1.1") ? "http/1.1" : (offered[0] ?? false);
    Object.assign(socket, { secureConnecting: false, authorized: true, alpnProtocol });
    socket.emit("secure");
    socket.emit("secureConnect");
  });
}
