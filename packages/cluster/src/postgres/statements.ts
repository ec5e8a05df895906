// The two messages that a transaction sends of its own. The testkit knows them by their text, in its gate/cluster.ts.
import type { Fence } from "../store/contracts.js";
import { literal } from "./connection.js";

/**
 * The server ends the transaction of a paused process, and the token lasts only as long as this transaction. Nothing
 * after the last `begin` takes a snapshot, so the task can still set an isolation level.
 *
 * @param isNoted - Whether to note the backend first. Others must see the note, so it has a transaction of its own. Both
 * start at the time of the message.
 */
export function beginOf(s: string, { key, id }: Fence, leaseMillis: number, isNoted: boolean): string {
  const note = `begin isolation level READ COMMITTED read write; select ${s}.cluster_begin(${literal(key)}, ${id}); end; `;
  const settings = `set local idle_in_transaction_session_timeout = ${leaseMillis}; set local ec.token = '${id}'`;
  return `${isNoted ? note : ""}begin; ${settings}; show role`;
}

/**
 * In one message, so that no pause can come between the fence and the commit.
 *
 * @param firstRole - Given if the task may have taken another role. If that one may not call the fence, the first does,
 * and deferred triggers still run in the task's.
 */
export function commitOf(s: string, { key, id }: Fence, firstRole: string | undefined): string {
  const fence = `${s}.cluster_fence(${literal(key)}, ${id})`;
  if (firstRole === undefined) return `select ${fence}; commit`;
  const setRole = (name: string): string => `execute format('set local role %I', ${name})`;
  const asFirstRole = `${setRole(literal(firstRole))}; perform ${fence}; ${setRole("last_role")}`;
  const block = `declare last_role text := current_setting('role'); begin perform ${fence}; exception when insufficient_privilege then ${asFirstRole}; end`;
  return `do ${literal(block)}; commit`;
}
