// The proxy passes messages on byte for byte, so it cuts them apart itself and decodes only the few that it needs.
import type { BackendMessage } from "pg-protocol/dist/messages.js";
import { Parser } from "pg-protocol/dist/parser.js";

/** One whole message: a letter, a length and a body. */
export type Frame = Buffer;

export const BODY = 5;

const TLS_HANDSHAKE = 0x16;
export const NO_SSL = "Postgres has no SSL in a run, so set the client's sslmode to disable or prefer.";

export function typeOf(frame: Frame): string {
  return String.fromCharCode(frame[0] ?? 0);
}

export function frameOf(type: string, ...parts: (Buffer | string)[]): Frame {
  const frame = Buffer.concat([Buffer.alloc(BODY, type), ...parts.map((part) => Buffer.from(part))]);
  frame.writeInt32BE(frame.length - 1, 1);
  return frame;
}

export function int32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

export function errorFrame(code: string, message: string, severity = "ERROR"): Frame {
  return frameOf("E", `S${severity}\0V${severity}\0C${code}\0M${message}\0\0`);
}

/** An error with other values in some fields, which are named by their letters. `undefined` removes a field. */
export function withFields(error: Frame, changes: Readonly<Record<string, string | undefined>>): Frame {
  const fields = error.toString("utf8", BODY).split("\0").filter(Boolean);
  const all = { ...Object.fromEntries(fields.map((field) => [field.charAt(0), field.slice(1)])), ...changes };
  return frameOf(
    "E",
    ...Object.entries(all).map(([name, value]) => (value === undefined ? "" : `${name}${value}\0`)),
    "\0",
  );
}

/** Decodes a message from the server. */
export function decode<T extends BackendMessage>(frame: Frame): T {
  let decoded: BackendMessage | undefined;
  new Parser().parse(frame, (message) => {
    decoded = message;
  });
  return decoded as T;
}

/** Cuts a stream into messages. */
export class Framer {
  private rest: Buffer = Buffer.alloc(0);

  push(bytes: Buffer): void {
    this.rest = this.rest.length === 0 ? bytes : Buffer.concat([this.rest, bytes]);
  }

  /** The next whole message. Those that open a connection have no letter. */
  next(hasLetter = true): Frame | undefined {
    const start = Number(hasLetter);
    if (this.rest.length < start + 4) return undefined;
    const length = this.rest.readInt32BE(start);
    if (!hasLetter && this.rest[0] === TLS_HANDSHAKE) throw new Error(`a client began an SSL handshake. ${NO_SSL}`);
    if (hasLetter ? length < 4 : length < 8 || length > 10_000) {
      throw new Error(
        "a connection to Postgres carries bytes that are not its protocol. Is the client set to use SSL?",
      );
    }
    if (this.rest.length < start + length) return undefined;
    const frame = this.rest.subarray(0, start + length);
    this.rest = this.rest.subarray(frame.length);
    return frame;
  }
}

/** Reads the fields of a message in order. */
export class Fields {
  constructor(
    private readonly frame: Frame,
    private at = BODY,
  ) {}

  text(): string {
    const end = this.frame.indexOf(0, this.at);
    return end < 0
      ? ""
      : this.take(end + 1 - this.at)
          .toString("utf8")
          .slice(0, -1);
  }

  int16(): number {
    return this.take(2).readUInt16BE();
  }

  int32(): number {
    return this.take(4).readInt32BE();
  }

  value(): Buffer | null {
    const length = this.int32();
    return length < 0 ? null : this.take(length);
  }

  list<T>(item: () => T): T[] {
    return Array.from({ length: this.int16() }, item);
  }

  private take(length: number): Buffer {
    this.at += length;
    return this.frame.subarray(this.at - length, this.at);
  }
}
