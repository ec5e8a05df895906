import { chmodSync, existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { makeUnprivilegedFolder, startServer } from "@ec/testkit/internal";
import { withSupervisor } from "./lifetime.js";

const MODES = ["transaction", "session", "statement"];

/** Puts PgBouncer before every database of a server. `url` is `postgresUrl` through it. */
export async function startPgBouncer(postgresUrl, { mode } = {}) {
  if (!MODES.includes(mode)) throw new RangeError(`mode must be one of ${MODES.join(", ")}; got ${mode}.`);
  const command = findPgBouncer();
  const url = new URL(postgresUrl);
  return withSupervisor(async (supervisor) => {
    const { folder, account } = await makeUnprivilegedFolder(supervisor, "ec-pgbouncer-");
    const write = (name, text) => {
      writeFileSync(join(folder, name), `${text}\n`);
      // Its owner may not be the account that reads it.
      chmodSync(join(folder, name), 0o644);
      return join(folder, name);
    };
    const quoted = (part) => `"${decodeURIComponent(part).replaceAll('"', '""')}"`;
    const users = write("users", `${quoted(url.username)} ${quoted(url.password)}`);
    const configuration = (port) => [
      "[databases]",
      `* = host=${url.hostname} port=${url.port || 5432}`,
      "[pgbouncer]",
      "listen_addr = 127.0.0.1",
      `listen_port = ${port}`,
      "unix_socket_dir =",
      `auth_type = ${url.password === "" ? "trust" : "scram-sha-256"}`,
      `auth_file = ${users}`,
      `pool_mode = ${mode}`,
      "max_client_conn = 500",
      // After a failed login it would otherwise turn clients away for 15 s.
      "server_login_retry = 1",
    ];
    const { port } = await startServer(supervisor, (port) => ({
      command,
      args: [write("pgbouncer.ini", configuration(port).join("\n"))],
      cwd: folder,
      ...account,
      readyText: "process up",
      stopSignal: "SIGKILL",
    }));
    url.host = `127.0.0.1:${port}`;
    return { url: url.href };
  });
}

function findPgBouncer() {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const found = folders.map((folder) => join(folder, "pgbouncer")).find((path) => existsSync(path));
  if (found !== undefined) return found;
  throw new Error("found no pgbouncer on PATH or in /usr/sbin. Install it: apt-get install pgbouncer");
}
