import { wrongType } from "@ec/core/internal";
import type { Word } from "./resp.js";

/** A logical database on a server. */
export interface Address {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly database: number;
  /** The arguments of AUTH. Empty if there is no password. */
  readonly credentials: string[];
}

const DEFAULT_PORT = 6379;

/** Its errors never repeat the URL, which may hold a password. */
export function readAddress(url: unknown): Address {
  if (typeof url !== "string") throw wrongType("url", "a string", url);
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed?.protocol === "rediss:") {
    throw new RangeError(
      "url starts with rediss://, and a run cannot use Redis over TLS. Use a plain port, or leave out url.",
    );
  }
  if (parsed?.protocol !== "redis:" || parsed.hostname === "" || !/^(\/\d*)?$/.test(parsed.pathname) || parsed.search) {
    throw new RangeError("url must have the form redis://[[user]:password@]host[:port][/database].");
  }
  const { hostname, port, pathname, username, password } = parsed;
  return {
    url,
    host: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port || DEFAULT_PORT),
    database: Number(pathname.slice(1)),
    credentials: (username ? [username, password] : password ? [password] : []).map(decodeURIComponent),
  };
}

/** The commands that take a new connection to the database. */
export function logIn({ credentials, database }: Address): Word[][] {
  return [...(credentials.length > 0 ? [["AUTH", ...credentials]] : []), ["SELECT", database]];
}

export function nameOf({ host, port, database }: Address): string {
  return `Redis database ${database} at ${host}:${port}`;
}
