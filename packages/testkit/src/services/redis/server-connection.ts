import { connect, type Socket } from "node:net";
import { IllegalStateError } from "@ec/core";
import { afterReal } from "../../platform/real-timers.js";
import { type Address, logIn, nameOf } from "./address.js";
import { encode, isError, Reader, textOf, type Value, type Word } from "./resp.js";

/** How long the server may be silent when it owes an answer, in real milliseconds. */
export const REPLY_TIMEOUT = 5000;

/** A real connection to the server, for one caller at a time. It keeps the process alive only while somebody waits. */
export class ServerConnection {
  /** The server's number for it. */
  id = "";
  private readonly socket: Socket;
  private readonly inbox: Value[] = [];
  private failure: Error | undefined;
  private wake: (() => void) | undefined;
  private lastCommand = "";

  private constructor(private readonly address: Address) {
    const reader = new Reader();
    this.socket = connect({ host: address.host, port: address.port, noDelay: true }).unref();
    this.socket.on("data", (bytes) => {
      try {
        for (const value of reader.values(bytes)) this.inbox.push(value);
        this.wake?.();
      } catch (error) {
        this.break(`sent something else: ${(error as Error).message}`);
      }
    });
    this.socket.on("error", (error: NodeJS.ErrnoException) => this.break(`cannot be reached: ${error.code ?? error}`));
    this.socket.on("close", () => this.break("has closed the connection"));
  }

  static async open(address: Address): Promise<ServerConnection> {
    const connection = new ServerConnection(address);
    try {
      connection.id = textOf((await connection.callAll([...logIn(address), ["CLIENT", "ID"]])).at(-1));
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  send(words: readonly Word[]): void {
    this.lastCommand = String(words[0]).toUpperCase();
    this.socket.write(encode(words));
  }

  async next(): Promise<Value> {
    if (!(await this.arrives(REPLY_TIMEOUT))) throw this.giveUp();
    return this.inbox.shift() as Value;
  }

  /** Of the value that `next` would give at once. */
  get nextType(): string | undefined {
    return this.inbox[0]?.type;
  }

  /** Whether there is a value to take within `millis`. */
  async arrives(millis: number): Promise<boolean> {
    let isLate = false;
    const cancel = afterReal(millis, () => {
      isLate = true;
      this.wake?.();
    });
    while (this.inbox.length === 0 && this.failure === undefined && !isLate) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    cancel();
    if (this.inbox.length === 0 && this.failure !== undefined) throw this.failure;
    return this.inbox.length > 0;
  }

  /** For the proxy's own questions, to which an error is an answer too. */
  ask(...words: Word[]): Promise<Value> {
    this.send(words);
    return this.next();
  }

  /** For the proxy's own commands, to which an error is no answer. */
  async call(...words: Word[]): Promise<Value> {
    return (await this.callAll([words]))[0] as Value;
  }

  async callAll(commands: readonly Word[][]): Promise<Value[]> {
    for (const words of commands) this.send(words);
    const replies: Value[] = [];
    while (replies.length < commands.length) replies.push(await this.next());
    const refused = replies.findIndex(isError);
    if (refused === -1) return replies;
    const reason = textOf(replies[refused]);
    const advice = reason.startsWith("NOAUTH") ? " Put the password in url." : "";
    throw new IllegalStateError(`${nameOf(this.address)} refused ${commands[refused]?.[0]}: ${reason}${advice}`);
  }

  /** A late answer would be taken for the next command's, so the connection is of no more use. */
  giveUp(): Error {
    return this.break(
      `has neither answered ${this.lastCommand} nor blocked on it for ${REPLY_TIMEOUT / 1000}s. ` +
        "Is the server paused, or in a script that does not end?",
    );
  }

  close(): void {
    this.socket.destroy();
  }

  private break(reason: string): Error {
    this.failure ??= new IllegalStateError(`${nameOf(this.address)} ${reason}`);
    this.close();
    this.wake?.();
    return this.failure;
  }
}
