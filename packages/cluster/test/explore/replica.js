// A service that makes deposits on a cluster lane, and stops cleanly on SIGTERM.
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { Cluster } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";

const cluster = await Cluster.connect(postgresStore(process.env.DATABASE_URL));
const accounts = cluster.keyed("account");

async function deposit(client) {
  const { rows } = await client.query("select balance from account");
  await sleep(100);
  await client.query("update account set balance = $1", [rows[0].balance + 1]);
  return `${rows[0].balance + 1}`;
}

const server = createServer(async (_, reply) => {
  reply.setHeader("connection", "close").end(await accounts.transaction(7, deposit));
}).listen(process.env.PORT);

process.once("SIGTERM", () => server.close(() => cluster.shutdown()));
