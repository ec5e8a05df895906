import type { Simulation } from "@ec/testkit";
import type { Account, deposit } from "./deposit.js";

/** Two deposits on a fake of the table. `sim.wrap` makes each call finish whenever a real database might let it. */
export async function twoDeposits(sim: Simulation, send: typeof deposit): Promise<void> {
  let row: Account = { balance: 0, history: [] };
  const fake = {
    read: (_id: number): Account => row,
    write(_id: number, account: Account): void {
      row = account;
    },
  };
  const table = sim.wrap(fake);
  await Promise.all([send(table, { serial: 1, id: 0, amount: 10 }), send(table, { serial: 2, id: 0, amount: 5 })]);
  if (row.balance !== 15) throw new Error(`the balance is ${row.balance}, not 15`);
}
