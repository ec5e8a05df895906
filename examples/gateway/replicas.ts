import { fork } from "node:child_process";
import { once } from "node:events";
import type { Limits } from "./upstream.js";

export const SCHEMA = `
  create table usage (request text not null, tenant text not null, tokens int not null);
  create table report (due timestamptz primary key, tokens_so_far bigint not null)`;

export interface Settings {
  database: string;
  upstream: string;
  limits: Limits;
  deadline: string;
}

export interface Replica {
  /** Also the `application_name` of its connections to Postgres. */
  name: string;
  url: string;
  isStopping: boolean;
  /** Sends SIGTERM. Gives the exit code, and whatever it printed after its URL. */
  stop(): Promise<{ code: number | null; output: string }>;
}

const SERVER = new URL("server.ts", import.meta.url);
const PRELOAD = new URL("preload.js", import.meta.url).href;

async function startReplica(name: string, { database, upstream, limits, deadline }: Settings): Promise<Replica> {
  const env = {
    ...process.env,
    PGAPPNAME: name,
    PORT: "0",
    DATABASE_URL: database,
    UPSTREAM_URL: upstream,
    REQUESTS: String(limits.requests),
    TOKENS: String(limits.tokens),
    SPAN: `${limits.spanMillis}ms`,
    DEADLINE: deadline,
    // A night passes every three seconds.
    NIGHTLY: "*/3 * * * * *",
  };
  const child = fork(SERVER, { env, silent: true, execArgv: ["--import", "tsx", "--import", PRELOAD] });
  const closed = once(child, "close");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout?.once("data", (line) => resolve(String(line).trim()));
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => (output += text));
    closed.then(() => reject(new Error(`${name} ended before it listened:\n${output}`)), reject);
  });
  const replica: Replica = {
    name,
    url,
    isStopping: false,
    async stop() {
      if (!replica.isStopping) child.kill("SIGTERM");
      replica.isStopping = true;
      const [code] = await closed;
      return { code, output: output.replace(url, "").trim() };
    },
  };
  return replica;
}

/** Starts two processes of `server.ts`. */
export function startReplicas(settings: Settings): Promise<[Replica, Replica]> {
  return Promise.all([startReplica("gateway-1", settings), startReplica("gateway-2", settings)]);
}
