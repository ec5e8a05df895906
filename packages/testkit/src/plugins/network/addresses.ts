import type { Address } from "../../contracts/service.js";

/** Where a socket connects or listens: a port, or the path of a Unix socket. */
export type Place = number | string;

export function isLoopback(host: string | null | undefined): boolean {
  const name = (host ?? "").toLowerCase().replace(/^\[|\]$/g, "");
  return /^(|(.+\.)?localhost\.?|(::ffff:)?127(\.\d+){3}|0\.0\.0\.0|::1?)$/.test(name);
}

export interface Destination {
  readonly host: string | undefined;
  readonly place: Place;
}

export function isAt(address: Address, { host, place }: Destination): boolean {
  return (
    address.port === place && (address.host === host?.toLowerCase() || (isLoopback(address.host) && isLoopback(host)))
  );
}

export interface ConnectOptions {
  host?: string | undefined;
  port?: number | string | undefined;
  path?: string | null | undefined;
}

/** The forms that `connect` takes, in `net` and `tls` alike. Node also passes them on as one array. */
export function readConnectArguments(given: unknown[]): {
  options: ConnectOptions;
  listener: (() => void) | undefined;
} {
  const args = Array.isArray(given[0]) ? (given[0] as unknown[]) : given;
  const [first, second] = args;
  const listener = args.findLast((arg) => typeof arg === "function") as (() => void) | undefined;
  const named = args.find((arg) => typeof arg === "object" && arg !== null) as ConnectOptions | undefined;
  if (first === named) return { options: named ?? {}, listener };
  if (typeof first === "string" && Number.isNaN(Number(first))) return { options: { path: first, ...named }, listener };
  return {
    options: { port: first as number, host: typeof second === "string" ? second : undefined, ...named },
    listener,
  };
}

/** `undefined` if the options name no valid one, which Node's own `connect` refuses before it opens anything. */
export function destinationOf({ host, port, path }: ConnectOptions): Destination | undefined {
  if (path) return { host: undefined, place: path };
  const number = typeof port === "string" && port.trim() !== "" ? Number(port) : port;
  return typeof number === "number" && number === (number & 0xffff) ? { host, place: number } : undefined;
}
