// TLS on simulated sockets. Node wraps one as it does any stream, in a handle that knows nothing of sockets.
import type { Socket } from "node:net";
import type { ConnectionOptions } from "node:tls";

export type WrappingHandle = { readonly _parent: object };

/** Lets a TLS socket reach what only the socket below it knows. */
export function leadTo(plain: Socket, { _parent: handle }: WrappingHandle): void {
  Object.assign(handle, { ref: () => plain.ref(), unref: () => plain.unref() });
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
