// Moves money between two accounts. Unless `inOrder`, it locks the payer's row first.
import { eq, sql } from "drizzle-orm";
import { integer, pgTable } from "drizzle-orm/pg-core";

const account = pgTable("account", { id: integer().primaryKey(), balance: integer() });

function changes(from, to, amount, inOrder) {
  const both = [
    [from, -amount],
    [to, amount],
  ];
  return inOrder ? both.sort(([a], [b]) => a - b) : both;
}

export function transferWithKnex(knex, ...order) {
  return knex.transaction(async (tx) => {
    for (const [id, change] of changes(...order)) await tx("account").where({ id }).increment("balance", change);
  });
}

export function transferWithDrizzle(db, ...order) {
  return db.transaction(async (tx) => {
    for (const [id, change] of changes(...order)) {
      await tx
        .update(account)
        .set({ balance: sql`${account.balance} + ${change}` })
        .where(eq(account.id, id));
    }
  });
}
