// The flags and environment that the supervisor starts a worker with.
import { SHARE_ENV, type WorkerOptions } from "node:worker_threads";
import type { Launch } from "../protocol/messages.js";

const TYPESCRIPT_FLAG = /^--(no-)?(experimental-)?(strip|transform)-types$/;

/** @param ownerEnv - The owner's `process.env` at this moment. */
export function prepareLaunch({ resourceLimits, execArgv, env }: Launch, ownerEnv: NodeJS.ProcessEnv): WorkerOptions {
  if (env !== "shared") adoptEnv(ownerEnv);
  return {
    resourceLimits,
    env: env === "shared" ? SHARE_ENV : env,
    // Node refuses some of the flags that it lets a thread inherit, so the rest cannot be passed along.
    execArgv: execArgv && [...process.execArgv.filter((flag) => TYPESCRIPT_FLAG.test(flag)), ...execArgv],
  };
}

/** The flags of the calling thread. */
export function ownFlags(): string[] {
  return [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(" ") ?? [])];
}

/** A worker inherits ours. Given an `env` option instead, Node would refuse some flags in NODE_OPTIONS. */
function adoptEnv(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
}
