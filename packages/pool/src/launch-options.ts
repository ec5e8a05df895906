import { SHARE_ENV, type WorkerOptions } from "node:worker_threads";
import { show, wrongType } from "@ec/core/internal";
import type { Launch } from "./protocol/messages.js";

type LaunchOptions = Pick<WorkerOptions, "resourceLimits" | "env"> & { execArgv?: readonly string[] | undefined };

/** Checks and copies the options that go to Node's `Worker`, which takes `null` for no flags or environment. */
export function readLaunch({ resourceLimits, execArgv, env }: LaunchOptions): Launch {
  if (resourceLimits !== undefined && Object(resourceLimits) !== resourceLimits) {
    throw wrongType("resourceLimits", "an object", resourceLimits);
  }
  return {
    resourceLimits: resourceLimits && { ...resourceLimits },
    execArgv: readFlags(execArgv ?? undefined),
    env: readEnv(env ?? undefined),
  };
}

function readFlags(flags: readonly string[] | undefined): string[] | undefined {
  if (flags === undefined) return undefined;
  if (!Array.isArray(flags)) throw wrongType("execArgv", "an array of strings", flags);
  for (const [index, flag] of flags.entries()) {
    if (typeof flag !== "string") throw wrongType(`execArgv[${index}]`, "a string", flag);
  }
  // Node would take it for a script's name, and drop every flag in silence.
  if (flags[0]?.startsWith("-") === false) {
    throw new RangeError(`execArgv must start with a flag, such as "--no-warnings", got ${show(flags[0])}.`);
  }
  return [...flags];
}

function readEnv(env: WorkerOptions["env"]): Launch["env"] {
  if (env === undefined) return undefined;
  if (env === SHARE_ENV) return "shared";
  if (typeof env !== "object" || Array.isArray(env)) throw wrongType("env", "an object or SHARE_ENV", env);
  const entries = Object.entries(env).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}
