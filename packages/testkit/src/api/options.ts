// The options that put a run on a simulated network, and what a token keeps of them.
import { checkCount, checkOptions, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { Conditions } from "../choices/token.js";
import { PROXY, type Service, type ServiceProxy } from "../contracts/service.js";
import { readSpan } from "./io.js";

/** Options of the simulated network. */
export interface NetworkOptions {
  /** The longest that a delivery may take. Default: no time at all, so that only its order varies. */
  latency?: DurationInput | undefined;
}

/** Options of the file calls in a run. */
export interface FileOptions {
  /** The longest that a call may take, so that a timer can come first. Default: no time at all. */
  latency?: DurationInput | undefined;
}

/** The most faults of each kind that the search may put in one run. */
export interface FaultOptions {
  /** Connections that are reset, losing a request or only its reply. Default: 0. */
  resets?: number | undefined;
  /** Crashes of hosts that have started. Each is restarted within a virtual second. Default: 0. */
  crashes?: number | undefined;
  /** Resets none of the body's own sockets. */
  spare?: "body" | undefined;
}

/** Options of `simulate` and `explore` that need Node. */
export interface StageOptions {
  /** Keeps TCP in memory, where each delivery is an `io`. Nothing reaches a real network. */
  network?: boolean | NetworkOptions | undefined;
  /** Makes each asynchronous file operation an `io`. It really happens, alone, when the search chooses. */
  files?: boolean | FileOptions | undefined;
  /** Real databases, whose requests and replies become `io`s. It implies `network`. */
  services?: readonly Service[] | undefined;
  /** Lets the search break connections and crash hosts. It implies `network`. */
  faults?: FaultOptions | undefined;
}

export type StageConditions = Pick<
  Conditions,
  "network" | "latency" | "files" | "fileLatency" | "resets" | "crashes" | "sparesBody" | "services"
>;

export function readProxies(services: StageOptions["services"] = []): ServiceProxy[] {
  if (!Array.isArray(services)) throw wrongType("services", "an array", services);
  return [...new Set(services)].map((service) => {
    const proxy: ServiceProxy | undefined = service?.[PROXY];
    if (proxy === undefined && Symbol.for("@ec/testkit/gate/1") in Object(service)) {
      throw new TypeError(
        "one of services comes from an earlier @ec/testkit. Import postgres() and redis() from this one.",
      );
    }
    if (proxy === undefined) throw wrongType("each of services", "a service", service, "Await postgres() or redis().");
    return proxy;
  });
}

export function readStageOptions(
  { network, files = false, faults }: StageOptions,
  proxies: ServiceProxy[],
): StageConditions {
  if (typeof files !== "boolean" && (typeof files !== "object" || files === null || Array.isArray(files))) {
    throw wrongType("files", "a boolean or { latency }", files);
  }
  if (network !== undefined && typeof network !== "boolean" && (typeof network !== "object" || network === null)) {
    throw wrongType("network", "a boolean or { latency }", network);
  }
  if (faults !== undefined && (typeof faults !== "object" || faults === null)) {
    throw wrongType("faults", "{ resets, crashes, spare }", faults);
  }
  const isImplied = proxies.length > 0 || faults !== undefined;
  if (network === false && isImplied)
    throw new RangeError("services and faults need the network. Leave out network: false.");
  const { resets = 0, crashes = 0, spare } = faults ?? {};
  checkOptions(faults ?? {}, { reset: "resets", crash: "crashes" });
  checkCount("faults.resets", resets, 0);
  checkCount("faults.crashes", crashes, 0);
  if (spare !== undefined && spare !== "body") throw wrongType("faults.spare", '"body"', spare);
  return {
    network: Number(Boolean(network) || isImplied),
    latency: readSpan("network.latency", typeof network === "object" ? network.latency : undefined),
    files: Number(Boolean(files)),
    fileLatency: readSpan("files.latency", typeof files === "object" ? files.latency : undefined),
    resets,
    crashes,
    sparesBody: Number(spare === "body"),
    services: proxies.map(({ name }) => name).sort(),
  };
}
