import { postgresSchema } from "@ec/cluster/postgres";
import pg from "pg";

export interface Deposit {
  serial: number;
  id: number;
  amount: number;
}

export interface Account {
  balance: number;
  /** The serials of its deposits. */
  history: number[];
}

export const SERVER = new URL("server.js", import.meta.url);

export const SCHEMA = `${postgresSchema()};
  create table account (id int primary key, balance int not null default 0, history int[] not null default '{}');
  insert into account values (0)`;

/** Fails unless the server confirms it. */
export async function send(server: string, { serial, id, amount }: Deposit): Promise<void> {
  const reply = await fetch(`${server}/?serial=${serial}&id=${id}&amount=${amount}`, { method: "POST" });
  if (!reply.ok) throw new Error(`deposit ${serial} failed: ${await reply.text()}`);
}

export async function query(url: string, sql: string): Promise<Account[]> {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query<Account>(sql).finally(() => client.end())).rows;
}
