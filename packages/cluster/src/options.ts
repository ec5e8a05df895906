import { hostname } from "node:os";
import type { Reporter } from "@ec/core";
import { checkFunction, checkOptions, hosts, readDelay, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { Member } from "./store/contracts.js";

/** Options of {@link Cluster.connect}. */
export interface ClusterOptions {
  /** Keeps apart services that share a store. Default: `""`. */
  namespace?: string | undefined;
  /** How long a process may go unheard before it loses its keys. Keep it above your longest pause. Default: 10s. */
  lease?: DurationInput | undefined;
  /** How long the keys of a lost process stay unused, for its tasks to stop in. Default: 1s. */
  grace?: DurationInput | undefined;
  /** Takes the failures that have no caller to go to. Default: the global context does. */
  reporter?: Reporter | undefined;
}

export interface ClusterSettings {
  readonly namespace: string;
  readonly member: Member;
  readonly reportFailure: Reporter;
}

const FOREIGN_OPTIONS = {
  ttl: "lease",
  lockTimeout: "lease",
  prefix: "namespace",
  keyPrefix: "namespace",
  onError: "reporter",
};

/** Postgres counts its timeouts in 32 bits of milliseconds. */
const LONGEST_MILLIS = 24 * 86_400_000;

export function readClusterOptions(options: ClusterOptions): ClusterSettings {
  checkOptions(options, FOREIGN_OPTIONS);
  const { namespace = "", lease = 10_000, grace = 1000, reporter } = options;
  if (typeof namespace !== "string") throw wrongType("namespace", "a string", namespace);
  if (reporter !== undefined) checkFunction("reporter", reporter);
  return {
    namespace,
    member: {
      name: `${hostname()}:${process.pid}`,
      leaseMillis: readMillis("lease", lease, 100),
      graceMillis: readMillis("grace", grace, 0),
    },
    reportFailure: reporter ?? ((cause) => hosts().global.reportFailure(cause)),
  };
}

function readMillis(name: string, input: DurationInput, least: number): number {
  const millis = Math.ceil(Number(readDelay(name, input)) / 1e6);
  if (millis >= least && millis <= LONGEST_MILLIS) return millis;
  const hint = typeof input === "number" ? " A number is milliseconds." : "";
  throw new RangeError(`${name} must be from ${least}ms to 24 days, got ${input}.${hint}`);
}
