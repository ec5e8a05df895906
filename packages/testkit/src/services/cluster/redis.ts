// Knows the commands of @ec/cluster by their words. One that it does not know is shown as it is.
import type { Describer, Description } from "../../contracts/service.js";
import { BEAT, JOIN, LEAVE, plainly, step } from "./descriptions.js";

const CHANNEL = /ec:wake:[\w-]{16}$/;

export const clusterOnRedis: Describer<Buffer[]> = {
  request: describe,
  channel: (name) => (CHANNEL.test(name) ? BEAT : undefined),
};

function describe(words: Buffer[]): Description | undefined {
  const [command = "", channel = "", keyCount, prefix, name, , args = ""] = words.map(String);
  if (/^subscribe$/i.test(command) && CHANNEL.test(channel)) return plainly();
  if (!/^eval(sha)?$/i.test(command) || keyCount !== "1" || !prefix?.endsWith("ec:")) return undefined;
  if (name === "survey") return plainly();
  const call = name === "step" ? describeStep(args) : name === "join" ? JOIN : name === "leave" ? LEAVE : undefined;
  // EVAL only repeats an EVALSHA whose script the server lacked.
  if (call !== undefined) return /sha$/i.test(command) ? call : { ...call, request: undefined };
  return name === "beat" ? BEAT : undefined;
}

function describeStep(args: string): Description | undefined {
  try {
    const [released, , asks]: [keys: string[], ids: string[], [key: string][]] = JSON.parse(args);
    return step(
      released,
      asks.map(([key]) => key),
    );
  } catch {
    return undefined;
  }
}
