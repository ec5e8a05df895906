import { IllegalStateError } from "@ec/core";
import type { PoolClient } from "pg";
import { controlIn } from "./control.js";

/**
 * Lends `client` to `task`, whose queries can then reach the connection only inside this transaction.
 *
 * @param admit - Sees the text of each query, and may give an error to refuse it with.
 */
export async function lend<T>(
  client: PoolClient,
  task: (client: PoolClient) => T | PromiseLike<T>,
  admit: (text: string) => Error | undefined,
): Promise<T> {
  let isOver = false;
  let misuse: IllegalStateError | undefined;

  const query = (...args: unknown[]): unknown => {
    if (isOver) {
      const advice = "so its client takes no more queries. Await them all in the task";
      return refuse(args, new IllegalStateError(`the task of this transaction has ended, ${advice}.`));
    }
    const text = sqlOf(args[0]);
    misuse ??= misuseIn(text);
    const refusal = misuse ?? admit(text);
    return refusal ? refuse(args, refusal) : Reflect.apply(client.query, client, args);
  };

  const get = (target: PoolClient, name: string | symbol): unknown => {
    if (name === "query") return query;
    return name === "release" ? refuseRelease : Reflect.get(target, name);
  };

  try {
    const value = await task(new Proxy(client, { get }));
    // A task that has caught the refusal of its ROLLBACK must not commit.
    if (misuse) throw misuse;
    return value;
  } catch (error) {
    // Query builders wrap it in an error that hides the advice.
    throw misuse ?? error;
  } finally {
    isOver = true;
  }
}

/** A stream of pg-query-stream has its text in a cursor. */
function sqlOf(query: unknown): string {
  const { text, cursor } = (query ?? {}) as { text?: unknown; cursor?: { text?: unknown } };
  const sql = typeof query === "string" ? query : (text ?? cursor?.text);
  return typeof sql === "string" ? sql : "";
}

function misuseIn(text: string): IllegalStateError | undefined {
  const statement = controlIn(text);
  if (statement === undefined) return undefined;
  const reason = /^(BEGIN|START)/.test(statement)
    ? "The task is in a transaction already"
    : "The task would have ended its own transaction, outside the fence";
  const advice = "query the client directly, or use a savepoint";
  return new IllegalStateError(`the task sent ${statement}, so nothing is committed. ${reason}: ${advice}.`);
}

/** Fails in the way that the caller of `query` expects: by its callback, by a throw for a cursor, or by a promise. */
function refuse(args: unknown[], error: Error): Promise<never> | undefined {
  const query = args[0] as { submit?: unknown; callback?: unknown } | undefined;
  if (typeof query?.submit === "function") throw error;
  const callback = [args[2], args[1], query?.callback].find((arg) => typeof arg === "function");
  if (callback === undefined) return Promise.reject(error);
  queueMicrotask(() => callback(error));
  return undefined;
}

function refuseRelease(): never {
  throw new IllegalStateError("transaction releases its client by itself. Do not call release().");
}
