// The IP addresses that servers and the two sides of a connection report, as on a machine with IPv4 and IPv6.
import { builtin } from "@ec/core/internal";
import type { Names } from "./socket-end.js";
import type { Ports } from "./transport.js";

const LOOPBACK = "127.0.0.1";

export function familyOf(host: string | undefined): number {
  return (builtin("node:net") as typeof import("node:net")).isIP(host ?? "");
}

export function nameOf(address: string, port: number): object {
  return { address, family: `IPv${familyOf(address)}`, port };
}

/** The address that a connection to `host` arrives at. */
export function dialledAddress(host: string | undefined): string {
  if (host === "::") return "::1";
  return host === "0.0.0.0" || !familyOf(host) ? LOOPBACK : (host as string);
}

/** Whether a server that is bound to `bound` takes connections to `address`. */
export function hears(bound: string, address: string): boolean {
  const plain = address.replace(/^::ffff:/, "");
  return bound === "::" || bound === plain || (bound === "0.0.0.0" && familyOf(plain) === 4);
}

const sourceFor = (address: string): string => address.replace(/127(\.\d+){3}$/, LOOPBACK);

export function clientNames(address: string, { local, remote }: Ports): Names {
  if (local === undefined || remote === undefined) return { local: {}, remote: {} };
  return { local: nameOf(sourceFor(address), local), remote: nameOf(address, remote) };
}

export function serverNames(bound: string, dialled: string | undefined, { local, remote }: Ports): Names {
  if (local === undefined || remote === undefined) return { local: {}, remote: {} };
  const reached = bound === "::" || bound === "0.0.0.0" ? (dialled ?? LOOPBACK) : bound;
  const address = bound === "::" && familyOf(reached) === 4 ? `::ffff:${reached}` : reached;
  return { local: nameOf(address, local), remote: nameOf(sourceFor(address), remote) };
}
