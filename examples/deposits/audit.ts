import type { Account, Deposit } from "./bank.js";

const MOST_ROWS = 8;

/** Prints what the table holds beside what it should. A deposit that got no answer may be there or not. */
export function audit(accounts: Account[], orders: Deposit[], confirmed: Set<Deposit>): boolean {
  const rows = accounts.map(({ balance, history }, id) => {
    const there = new Set(history);
    const due = orders.filter((order) => order.id === id && (confirmed.has(order) || there.has(order.serial)));
    return {
      expected: due.reduce((sum, { amount }) => sum + amount, 0),
      actual: balance,
      lost: due.filter(({ serial }) => !there.has(serial)).length,
      doubled: history.length - there.size,
    };
  });
  const lost = rows.reduce((sum, row) => sum + row.lost, 0);
  const doubled = rows.reduce((sum, row) => sum + row.doubled, 0);
  console.table(rows.slice(0, MOST_ROWS));
  if (rows.length > MOST_ROWS) console.log(`(and ${rows.length - MOST_ROWS} more accounts)`);
  const unanswered = orders.length - confirmed.size;
  const rest = unanswered > 0 ? `; ${unanswered} more got no answer` : "";
  console.log(`${lost} of ${confirmed.size} confirmed deposits lost, ${doubled} doubled${rest}`);
  return lost === 0 && doubled === 0 && rows.every(({ expected, actual }) => expected === actual);
}
