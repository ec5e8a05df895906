import type { Body } from "@ec/testkit";
import { query, SERVER, send } from "./bank.js";

/** One deposit to each of two replicas of the server, which `explore` runs as it is. */
export function twoReplicas(url: string, guard: string): Body<void> {
  return async (sim) => {
    const env = { DATABASE_URL: url, GUARD: guard };
    const [a, b] = [await sim.host("a", SERVER, { env }), await sim.host("b", SERVER, { env })];
    await Promise.all([send(a.url, { serial: 1, id: 0, amount: 10 }), send(b.url, { serial: 2, id: 0, amount: 5 })]);
    const [account] = await query(url, "select balance from account");
    if (account?.balance !== 15) throw new Error(`the balance is ${account?.balance}, not 15`);
  };
}
