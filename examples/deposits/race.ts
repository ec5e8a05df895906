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
  const request = (serial: number, amount: number): Promise<unknown> =>
    sim.io(`${amount} arrives`).then(() => send(table, { serial, id: 0, amount }));
  await Promise.all([request(1, 10), request(2, 5)]);
  if (row.balance !== 15) throw new Error(`the balance is ${row.balance}, not 15`);
}
