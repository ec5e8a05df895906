// Locks the row of an account in a transaction, and stops itself in the middle of an exchange with the server.
import { once } from "node:events";
import { Cluster } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import pg from "pg";
import { LARGE, openCursor } from "./exchanges.js";

const { url, poolUrl, options, account, exchange } = JSON.parse(process.argv[2]);
const pool = new pg.Pool({ connectionString: poolUrl }).on("error", () => {});
const cluster = await Cluster.connect(postgresStore(url, { pool }), { ...options, reporter() {} });
process.on("disconnect", () => process.exit(2));

const outcome = cluster.keyed("account").transaction(account, async (client) => {
  await client.query("set transaction isolation level repeatable read");
  await client.query("update account set balance = 100 where id = $1", [account]);
  if (exchange === "cursor") await openCursor(client);
  else client.query(LARGE).catch(() => {});
  process.send("holding", () => process.kill(process.pid, "SIGSTOP"));
  await once(process, "message");
});
process.send(await outcome.catch(({ name }) => name));
