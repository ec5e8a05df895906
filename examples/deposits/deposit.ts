import { KeyedSequential } from "@ec/sequential";

export interface Account {
  balance: number;
  /** The numbers of the deposits, in the order in which they were applied. */
  history: number[];
}

export interface Table {
  read(id: number): Promise<Account>;
  write(id: number, account: Account): Promise<void>;
}

export interface Deposit {
  serial: number;
  id: number;
  amount: number;
}

/** Read, modify, write. Two of these at once can read the same balance, and then one of them is lost. */
export async function deposit(table: Table, { serial, id, amount }: Deposit): Promise<void> {
  const { balance, history } = await table.read(id);
  await table.write(id, { balance: balance + amount, history: [...history, serial] });
}

/** The same code behind a lane for each account: one account's deposits take turns, and accounts run side by side. */
export function inLanes(lanes = new KeyedSequential<number>({ name: "account" })): typeof deposit {
  return (table, order) => lanes.run(order.id, () => deposit(table, order));
}
