import { type ChildProcess, fork } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { Scheduler } from "@ec/scheduler";
import { type Deposit, SERVER, send } from "./bank.js";

const CALLERS = 64;

export interface Fleet {
  guard: "none" | "lanes" | "cluster";
  processes: number;
  /** Whether to kill one of them halfway. */
  kill?: boolean;
}

interface Replica {
  child: ChildProcess;
  url: string;
  exited: Promise<unknown>;
}

async function start(env: Record<string, string>): Promise<Replica> {
  const child = fork(SERVER, { env: { ...process.env, ...env, PORT: "0" }, execArgv: [] });
  const exited = once(child, "exit");
  const [port] = await Promise.race([once(child, "message"), exited.then(() => [])]);
  if (port === undefined) throw new Error("the server ended before it listened.");
  return { child, url: `http://127.0.0.1:${port}`, exited };
}

/** Spreads `orders` over real server processes, and gives those that they confirmed. */
export async function load(url: string, orders: Deposit[], { guard, processes, kill }: Fleet): Promise<Set<Deposit>> {
  const all = await Promise.all(Array.from({ length: processes }, () => start({ DATABASE_URL: url, GUARD: guard })));
  const live = [...all];
  const confirmed = new Set<Deposit>();
  const queue = orders.values();
  using _progress = Scheduler.global.scheduleAtFixedRate("1s", "1s", () => console.log(`  ${confirmed.size} done`));

  async function caller(): Promise<void> {
    for (const order of queue) {
      const { child, url } = live[randomInt(live.length)] as Replica;
      await send(url, order).then(
        () => confirmed.add(order),
        (error) => child.killed || Promise.reject(error),
      );
      if (kill && live.length === processes && confirmed.size >= orders.length / 2) {
        live.pop()?.child.kill("SIGKILL");
        console.log(`  ${confirmed.size} done: SIGKILL to one process`);
      }
    }
  }

  try {
    await Promise.all(Array.from({ length: CALLERS }, caller));
    return confirmed;
  } finally {
    for (const { child } of all) child.kill();
    await Promise.all(all.map(({ exited }) => exited));
  }
}
