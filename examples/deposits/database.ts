import { setImmediate } from "node:timers/promises";
import type { PGlite } from "@electric-sql/pglite";
import type { Account, Table } from "./deposit.js";

/** A fresh table of empty accounts, numbered from 0. */
export async function createTable(db: PGlite, accounts: number): Promise<Table> {
  await db.exec(`
    drop table if exists accounts;
    create table accounts (id int primary key, balance int not null default 0, history int[] not null default '{}')`);
  await db.query("insert into accounts (id) select generate_series(0, $1::int - 1)", [accounts]);
  async function query(sql: string, ...values: unknown[]): Promise<Account[]> {
    // PGlite answers within microtasks. This lets timers fire meanwhile, as a database behind a socket would.
    await setImmediate();
    return (await db.query<Account>(sql, values)).rows;
  }
  return {
    async read(id) {
      const rows = await query("select balance, history from accounts where id = $1", id);
      return rows[0] as Account;
    },
    async write(id, { balance, history }) {
      await query("update accounts set balance = $2, history = $3 where id = $1", id, balance, history);
    },
  };
}
