import { show, wrongType } from "@ec/core/internal";
import type { Address } from "../../contracts/service.js";

/** The `aliases` option of a service. One that names no port has `usualPort`. */
export function readAliases(aliases: readonly string[] | undefined, usualPort: number): Address[] {
  if (aliases === undefined) return [];
  if (!Array.isArray(aliases)) throw wrongType("aliases", `an array such as ["db:${usualPort}"]`, aliases);
  return aliases.map((alias: unknown) => {
    if (typeof alias !== "string") throw wrongType("each of aliases", "a string", alias);
    const [, host, port = usualPort] = /^([\w.-]+|\[[\da-f:]+\])(?::(\d+))?$/i.exec(alias) ?? [];
    if (host === undefined || !(Number(port) >= 1 && Number(port) <= 65_535)) {
      throw new RangeError(`each of aliases must be a host and a port, as in "db:${usualPort}", got ${show(alias)}.`);
    }
    return { host: host.toLowerCase(), port: Number(port) };
  });
}
