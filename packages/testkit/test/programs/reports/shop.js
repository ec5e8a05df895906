// Two users redeem one coupon at shop-server.js.
import assert from "node:assert";

export const SERVER = new URL("./shop-server.js", import.meta.url);
export const USERS = ["ann", "bob"];

export const setup = `
  create table coupon (code text, used_by text); insert into coupon values ('X', null);
  create table visit (name text, pages int); insert into visit values ('ann', 0), ('bob', 0);
  create table total (name text, hits int); insert into total values ('all', 0);
  create table setting (name text);
  create table audit (name text);`;

/** @param start - "host" or "spawn". */
export async function redeemTwice(sim, start, names, env, server = SERVER) {
  const hosts = [];
  for (const name of names) hosts.push(await sim[start](name, server, { env }));
  const redeem = (user, at) => fetch(`${hosts[at % hosts.length].url}/redeem/${user}`, { method: "POST" });
  const statuses = (await Promise.all(USERS.map(redeem))).map(({ status }) => status);
  // It names no table, so the report has only the steps to go by.
  assert(statuses.includes(409), "both succeeded");
}
