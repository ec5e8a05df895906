// What to tell somebody whose program has looked for a server that is not in the run.
import type { Destination } from "./addresses.js";

const SERVICES = new Map<unknown, string>([
  [5432, "postgres"],
  [6379, "redis"],
]);

const UNSUPPORTED = new Map<unknown, string>([
  [3306, "MySQL"],
  [33_060, "MySQL"],
  [27_017, "MongoDB"],
]);

/** A lookup has no place. */
export function adviceFor({ host = "localhost", place }: Partial<Destination>): string {
  const database = UNSUPPORTED.get(place);
  if (database !== undefined)
    return `That is the port of ${database}, which is not supported: a run can use Postgres and Redis.`;
  const service = SERVICES.get(place);
  if (service !== undefined) {
    return `Pass ${service}({ aliases: ["${host}:${place}"] }) in services, or give the program that service's url.`;
  }
  return "Serve it inside the run, as a host of that name if it has one, pass it in services, or wrap the call in sim.real().";
}

export function refusalHint(destination: Destination): string {
  return (
    `A connection to ${destination.host ?? "localhost"}:${destination.place} was refused, since nothing in the run ` +
    `listens there. A real server on that port is outside the run, which never reaches it. ${adviceFor(destination)}`
  );
}
