import type { Deposit, Table } from "./deposit.js";

const MOST_ROWS = 8;

/** Prints what the table holds beside what it should. Returns whether all is as it should be. */
export async function audit(table: Table, accounts: number, orders: Deposit[]): Promise<boolean> {
  const rows = [];
  for (let id = 0; id < accounts; id++) {
    const own = orders.filter((order) => order.id === id);
    const { balance, history } = await table.read(id);
    rows.push({
      expected: own.reduce((sum, { amount }) => sum + amount, 0),
      actual: balance,
      lost: own.length - history.length,
      reordered: history.filter((serial, at) => serial < (history[at - 1] ?? 0)).length,
    });
  }
  const lost = rows.reduce((sum, row) => sum + row.lost, 0);
  const reordered = rows.reduce((sum, row) => sum + row.reordered, 0);
  console.table(rows.slice(0, MOST_ROWS));
  if (accounts > MOST_ROWS) console.log(`(and ${accounts - MOST_ROWS} more accounts)`);
  console.log(`${lost} of ${orders.length} updates lost, ${reordered} reordered`);
  return lost === 0 && reordered === 0 && rows.every(({ expected, actual }) => expected === actual);
}
