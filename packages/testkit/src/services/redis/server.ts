// Getting a logical database that is ours alone, and seeing to it that nothing is left of it.
import { IllegalStateError } from "@ec/core";
import { type Server, startServer } from "../lifecycle/start-server.js";
import { plainEnvironment, type Supervisor } from "../lifecycle/supervisor.js";
import { type Address, logIn, nameOf } from "./address.js";
import { encode, textOf } from "./resp.js";
import { REPLY_TIMEOUT, type ServerConnection } from "./server-connection.js";

/** PEXPIRETIME came with it. */
const OLDEST_VERSION = 7;

/** Starts the `redis-server` on PATH, to last as long as `supervisor`. `args` override the defaults. */
export async function startOwnServer(
  supervisor: Supervisor,
  args: readonly string[] = [],
): Promise<Server & { readonly url: string }> {
  const cwd = await supervisor.makeFolder("ec-redis-");
  try {
    const server = await startServer(supervisor, (port) => ({
      command: "redis-server",
      args: ["--port", String(port), "--bind", "127.0.0.1", "--save", "", "--appendonly", "no", ...args],
      cwd,
      readyText: "Ready to accept connections",
      // It has nothing to save, and a script that does not end would keep it from a gentler signal.
      stopSignal: "SIGKILL",
    }));
    return { ...server, url: `redis://127.0.0.1:${server.port}` };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new IllegalStateError(
      "redis() found no redis-server on PATH. Install it (apt-get install redis-server, or brew install redis), or pass " +
        "the url of an empty logical database.",
    );
  }
}

/** Throws unless the database is fit for runs. The link's name tells other services that it is taken. */
export async function claim(link: ServerConnection, address: Address): Promise<void> {
  const mark = `ec-testkit-${address.database}`;
  const [, info, clients, size] = (
    await link.callAll([["CLIENT", "SETNAME", mark], ["INFO", "server"], ["CLIENT", "LIST"], ["DBSIZE"]])
  ).map(textOf);
  const [, version = "?"] = /redis_version:(\S+)/.exec(info ?? "") ?? [];
  const refuse = (problem: string): never => {
    throw new IllegalStateError(`${nameOf(address)} ${problem}`);
  };
  const advice = "Name another, as in redis://host/9, or leave out url.";
  if (!(Number.parseInt(version, 10) >= OLDEST_VERSION)) {
    refuse(`is on version ${version}, and virtual expiry needs ${OLDEST_VERSION} or later.`);
  }
  if (/_mode:(cluster|sentinel)/.test(info ?? "")) refuse("is not on a standalone server, which a run needs.");
  if ((clients ?? "").split(` name=${mark} `).length > 2) refuse(`is in use by another redis() service. ${advice}`);
  if (size !== "0")
    refuse(`is not empty: it has ${size} key${size === "1" ? "" : "s"}, and each run would empty it. ${advice}`);
}

// Each step waits for the last to succeed: after a failed SELECT, FLUSHDB would empty database 0.
const EMPTYING_PROGRAM = `
const { host, port, steps } = JSON.parse(process.env.EC_REDIS);
const fail = (reason) => { console.error("could not empty the Redis database: " + reason); process.exit(1); };
const socket = require("node:net").connect(port, host).on("error", fail).on("close", () => fail("it hung up"));
const next = () => (steps.length > 0 ? socket.write(steps.shift()) : process.exit());
let reply = "";
socket.setTimeout(${REPLY_TIMEOUT}, () => fail("no answer")).on("connect", next).on("data", (bytes) => {
  if (!(reply += bytes).endsWith("\\n")) return;
  if (!reply.startsWith("+OK")) fail(reply);
  reply = "";
  next();
});
`;

/** Has the database emptied when the service closes or the process ends, however it does. */
export function emptyAtEnd(supervisor: Supervisor, address: Address): Promise<void> {
  const steps = [...logIn(address), ["FLUSHDB"]].map((words) => encode(words).toString());
  // Not as arguments, where anyone could read the password.
  const env = { ...plainEnvironment(), EC_REDIS: JSON.stringify({ host: address.host, port: address.port, steps }) };
  return supervisor.atEnd({ command: process.execPath, args: ["-e", EMPTYING_PROGRAM], env });
}
