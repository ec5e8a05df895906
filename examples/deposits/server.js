// A bank with one route, POST /?serial=1&id=0&amount=5. GUARD says what keeps two deposits to one account apart.
import { createServer } from "node:http";
import { Cluster } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import { KeyedSequential } from "@ec/sequential";
import pg from "pg";

const { DATABASE_URL, GUARD, PORT } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL });

/** Read, modify, write. Two of these at once can read the same balance, and then one of them is lost. */
async function deposit(db, { serial, id, amount }) {
  const { rows } = await db.query("select balance, history from account where id = $1", [id]);
  const [balance, history] = [rows[0].balance + Number(amount), [...rows[0].history, serial]];
  await db.query("update account set balance = $2, history = $3 where id = $1", [id, balance, history]);
}

const guards = {
  none: () => (order) => deposit(pool, order),
  lanes() {
    const accounts = new KeyedSequential();
    return (order) => accounts.run(order.id, () => deposit(pool, order));
  },
  async cluster() {
    const accounts = (await Cluster.connect(postgresStore(DATABASE_URL, { pool }))).keyed("account");
    return (order) => accounts.transaction(order.id, (client) => deposit(client, order));
  },
};
const guarded = await guards[GUARD]();

const server = createServer(async (request, response) => {
  try {
    await guarded(Object.fromEntries(new URL(request.url, "http://bank").searchParams));
    response.end();
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
});
server.listen(PORT, "127.0.0.1", () => process.send?.(server.address().port));
// Forked, it ends with its parent, however that ends.
if (process.connected === false) process.exit();
process.on("disconnect", () => process.exit());
