import { connect, type Socket } from "node:net";
import { type DatabaseError, serialize } from "pg-protocol";
import { afterReal } from "../../../platform/real-timers.js";
import type { Address } from "./address.js";
import { BODY, decode, type Frame, Framer, typeOf } from "./frames.js";
import { Login } from "./login.js";

/** Real milliseconds for which a server may neither answer nor be blocked. */
export const REPLY_TIMEOUT = 10_000;

/** Parameters of a connection, as its first message has them. */
export type Settings = Readonly<Record<string, string>>;

/** A real connection, and so one server process. It does not keep this process alive while it is idle. */
export class ServerConnection {
  pid = 0;
  /** As of the last ReadyForQuery: "I" for idle, "T" in a transaction, "E" in a failed one. */
  status = "I";
  /** The ParameterStatus messages of the login. */
  parameters: Frame[] = [];
  /** They come at any time, so they are kept apart from replies. */
  readonly notifications: Frame[] = [];
  isClosed = false;
  /**
   * Whether to keep the server's idle timers off. It starts them with each ReadyForQuery and stops them at the next
   * message, so a Flush, which gets no answer, follows each request.
   */
  staysAwake = false;
  readonly closed: Promise<void>;
  private readonly socket: Socket;
  private readonly framer = new Framer();
  private replies: Frame[] = [];
  private awaited: { isLast(frame: Frame): boolean; resolve(replies: Frame[]): void } | undefined;
  private failure: Error | undefined;

  private constructor({ host, port }: Address) {
    this.socket = connect({ host, port, noDelay: true });
    this.socket.on("data", (bytes: Buffer) => this.read(bytes));
    this.socket.on("error", (error) => {
      this.failure ??= error;
    });
    this.closed = new Promise((resolve) => {
      this.socket.on("close", () => {
        this.isClosed = true;
        this.answer();
        resolve();
      });
    });
  }

  static async connect(address: Address, settings: Settings): Promise<ServerConnection> {
    const { host, port, user, database } = address;
    const backend = new ServerConnection(address);
    const login = new Login(address);
    const stopWaiting = afterReal(REPLY_TIMEOUT, () =>
      backend.destroy(new Error(`no answer in ${REPLY_TIMEOUT / 1000} s`)),
    );
    const replies = await backend.exchange([serialize.startup({ ...settings, user, database })], (frame) => {
      const answer = typeOf(frame) === "R" ? login.answer(frame) : undefined;
      if (answer !== undefined) backend.socket.write(answer);
      if (typeOf(frame) === "K") backend.pid = frame.readInt32BE(BODY);
      return "ZE".includes(typeOf(frame));
    });
    stopWaiting();
    const cause = errorIn(replies) ?? (backend.isClosed ? backend.whyClosed : undefined);
    if (cause !== undefined) {
      backend.destroy();
      const reason = cause.message || (cause as { code?: string }).code;
      throw new Error(`cannot connect to Postgres at ${host}:${port}: ${reason}`, { cause });
    }
    backend.parameters = replies.filter((frame) => typeOf(frame) === "S");
    return backend;
  }

  get isBusy(): boolean {
    return this.awaited !== undefined;
  }

  get whyClosed(): Error {
    return this.failure ?? new Error("the Postgres server closed the connection");
  }

  /** Sends `frames`, and resolves to the replies up to the last one, or to those there were when the connection closed. */
  exchange(frames: Frame[], isLast = (frame: Frame): boolean => typeOf(frame) === "Z"): Promise<Frame[]> {
    const last = frames.at(-1);
    const flush = this.staysAwake && last !== undefined && "QS".includes(typeOf(last)) ? [serialize.flush()] : [];
    return new Promise((resolve) => {
      this.awaited = { isLast, resolve };
      if (this.isClosed) this.answer();
      else this.socket.ref().write(Buffer.concat([...frames, ...flush]));
    });
  }

  /** Resolves once the server process has gone, and with it its locks. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    const stopWaiting = afterReal(REPLY_TIMEOUT, () => this.destroy());
    this.socket.end(serialize.end());
    await this.closed;
    stopWaiting();
  }

  destroy(error?: Error): void {
    this.socket.destroy(error);
  }

  private read(bytes: Buffer): void {
    this.framer.push(bytes);
    try {
      for (let frame = this.framer.next(); frame !== undefined; frame = this.framer.next()) {
        const type = typeOf(frame);
        if (type === "Z") this.status = frame.toString("latin1", BODY);
        (type === "A" ? this.notifications : this.replies).push(frame);
        if (this.awaited?.isLast(frame)) this.answer();
      }
    } catch (error) {
      this.destroy(error as Error);
    }
  }

  private answer(): void {
    const { awaited, replies } = this;
    if (awaited === undefined) return;
    this.awaited = undefined;
    this.replies = [];
    this.socket.unref();
    awaited.resolve(replies);
  }
}

export function errorIn(replies: Frame[]): DatabaseError | undefined {
  const frame = replies.find((reply) => typeOf(reply) === "E");
  return frame && decode<DatabaseError>(frame);
}
