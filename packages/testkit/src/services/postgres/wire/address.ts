import { userInfo } from "node:os";

export interface Address {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string | undefined;
  readonly database: string;
}

/** Its errors never quote the URL, which may hold a password. */
export function readAddress(text = ""): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^postgres(ql)?:$/.test(url.protocol)) {
    throw new RangeError("url must have the form postgres://user:password@host:port/database.");
  }
  const { searchParams: query } = url;
  if (url.hostname === "" || /^%2f/i.test(url.hostname)) {
    throw new RangeError("url must name a TCP host, such as 127.0.0.1. Unix sockets are not supported.");
  }
  // A driver would follow these past the scratch database, to the user's own.
  const override = ["host", "port", "database", "dbname", "db"].find((name) => query.has(name));
  if (override !== undefined)
    throw new RangeError(`url must not have "${override}" in its query. Put it in the URL itself.`);
  if (/^(require|verify|no-verify|true|1)/.test(query.get("sslmode") ?? query.get("ssl") ?? "")) {
    throw new RangeError(
      "url asks for SSL, which postgres() does not support. Use a server that accepts plain connections.",
    );
  }
  const user = query.get("user") || decodeURIComponent(url.username) || process.env.PGUSER || userInfo().username;
  return {
    url: url.href,
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || process.env.PGPORT || 5432),
    user,
    password: query.get("password") || decodeURIComponent(url.password) || process.env.PGPASSWORD,
    database: decodeURIComponent(url.pathname.slice(1)) || user,
  };
}

export function withDatabase(address: Address, database: string): Address {
  const url = new URL(address.url);
  url.pathname = `/${database}`;
  url.port = String(address.port);
  url.username = encodeURIComponent(address.user);
  return { ...address, url: url.href, database };
}
