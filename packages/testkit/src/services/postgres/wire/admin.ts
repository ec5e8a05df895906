import { serialize } from "pg-protocol";
import type { DataRowMessage } from "pg-protocol/dist/messages.js";
import { afterReal } from "../../../platform/real-timers.js";
import type { Address } from "./address.js";
import { decode, type Frame, frameOf, typeOf } from "./frames.js";
import { errorIn, REPLY_TIMEOUT, ServerConnection, type Settings } from "./server-connection.js";

/** Each value is text, and null is the empty string. */
export function rowsIn(replies: Frame[]): string[][] {
  const rows = replies.filter((frame) => typeOf(frame) === "D");
  return rows.map((frame) => decode<DataRowMessage>(frame).fields.map((value) => value ?? ""));
}

export function literal(text: string): string {
  return `E'${text.replace(/['\\]/g, "$&$&")}'`;
}

/** A connection for the service's own statements, which it takes one at a time. */
export class Admin {
  private constructor(private readonly backend: ServerConnection) {}

  static async connect(address: Address, settings: Settings = {}): Promise<Admin> {
    const own = {
      application_name: "@ec/testkit",
      statement_timeout: "0",
      default_transaction_read_only: "off",
      default_transaction_isolation: "read committed",
    };
    return new Admin(await ServerConnection.connect(address, { ...own, ...settings }));
  }

  get isClosed(): boolean {
    return this.backend.isClosed;
  }

  /** @param data - The rows for a COPY FROM STDIN in `sql`. */
  async query(sql: string, timeoutMillis = 6 * REPLY_TIMEOUT, data?: string): Promise<string[][]> {
    const silence = (): void =>
      this.backend.destroy(new Error(`the Postgres server gave no answer in ${timeoutMillis / 1000} s`));
    const stopWaiting = timeoutMillis === Infinity ? undefined : afterReal(timeoutMillis, silence);
    let replies = await this.backend.exchange([serialize.query(sql)], (frame) => "ZG".includes(typeOf(frame)));
    if (replies.some((frame) => typeOf(frame) === "G")) {
      const rows = data === undefined ? [serialize.copyFail("no rows follow it")] : [frameOf("d", data), frameOf("c")];
      replies = await this.backend.exchange(rows);
    }
    stopWaiting?.();
    const error = errorIn(replies) ?? (this.isClosed ? this.backend.whyClosed : undefined);
    if (error !== undefined) throw error;
    return rowsIn(replies);
  }

  get isInTransaction(): boolean {
    return this.backend.status !== "I";
  }

  close(): Promise<void> {
    return this.backend.close();
  }
}
