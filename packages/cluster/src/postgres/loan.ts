import { IllegalStateError } from "@ec/core";
import type { PoolClient } from "pg";

/** A statement that begins or ends a transaction, as query builders send it. The fence finds any other, but too late. */
const CONTROL = /^\s*(begin|start\s+transaction|commit|end|abort|rollback(?!(?:\s+(?:work|transaction))?\s+to\b))\b/i;

/** Lends `client` to `task`, whose queries can then reach the connection only inside this transaction. */
export async function lend<T>(client: PoolClient, task: (client: PoolClient) => T | PromiseLike<T>): Promise<T> {
  let isOver = false;
  let misuse: IllegalStateError | undefined;

  const query = (...args: unknown[]): unknown => {
    if (isOver) {
      const advice = "so its client takes no more queries. Await them all in the task";
      return refuse(args, new IllegalStateError(`the task of this transaction has ended, ${advice}.`));
    }
    misuse ??= misuseIn(args[0]);
    return misuse ? refuse(args, misuse) : Reflect.apply(client.query, client, args);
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

function misuseIn(query: unknown): IllegalStateError | undefined {
  const text = typeof query === "string" ? query : (query as { text?: unknown } | undefined)?.text;
  const statement = typeof text === "string" ? CONTROL.exec(text)?.[1] : undefined;
  if (statement === undefined) return undefined;
  const advice = "The task is in a transaction already: query the client directly, or use a savepoint";
  return new IllegalStateError(`the task sent ${statement.toUpperCase()}, so nothing is committed. ${advice}.`);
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
