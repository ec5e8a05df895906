// One end of a connection as Linux keeps it: what has arrived and is unread, and how much more the peer will take.
import { type Outlet, ROOM } from "./transport.js";

/** How much may be written and not yet read. Linux allows a few megabytes, and about 200 kB on a Unix socket. */
const CAPACITY = { tcp: 2 * 1024 * 1024, unix: 2 * ROOM };

export class KernelSocket {
  private readonly unread: Buffer[] = [];
  private room: number;
  /** What has been read since the peer was last told. */
  private freed = 0;
  private hasPeerEnded = false;
  private isReset = false;
  /** A reset that no call has reported yet. */
  private hasError = false;
  private isClosed = false;

  constructor(
    private readonly out: Outlet,
    private readonly isUnix: boolean,
  ) {
    this.room = isUnix ? CAPACITY.unix : CAPACITY.tcp;
  }

  get hasData(): boolean {
    return this.unread.length > 0;
  }

  get isReadable(): boolean {
    return this.hasData || this.hasPeerEnded || this.isReset;
  }

  /** Whether nothing more can pass, either way. */
  get isHungUp(): boolean {
    return this.isReset;
  }

  receive(bytes: Buffer): void {
    if (this.isClosed) this.out.send("reset");
    else this.unread.push(bytes);
  }

  receiveEnd(): void {
    this.hasPeerEnded = true;
  }

  receiveReset(): void {
    // After the peer's end, only a write finds out.
    this.hasError ||= !this.isReset && !this.hasPeerEnded;
    this.isReset = true;
  }

  receiveRoom(): void {
    this.room += ROOM;
  }

  /** `undefined` if there is nothing yet. */
  read(most: number): Buffer | "EOF" | "ECONNRESET" | undefined {
    if (!this.hasData) return this.takeError() ?? (this.isReadable ? "EOF" : undefined);
    const parts: Buffer[] = [];
    for (let left = most; left > 0 && this.hasData; ) {
      const first = this.unread.shift() as Buffer;
      if (first.length > left) this.unread.unshift(first.subarray(left));
      parts.push(first.subarray(0, left));
      left -= first.length;
    }
    const bytes = parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
    for (this.freed += bytes.length; this.freed >= ROOM; this.freed -= ROOM) this.out.send("room");
    return bytes;
  }

  /** Returns how many bytes it took. */
  write(bytes: Buffer): number | "EPIPE" | "ECONNRESET" {
    if (this.isReset) return (this.isUnix ? undefined : this.takeError()) ?? "EPIPE";
    const count = Math.min(bytes.length, this.room);
    this.room -= count;
    if (count > 0) this.out.send("data", bytes.subarray(0, count));
    return count;
  }

  shutDown(): void {
    this.out.send("end");
  }

  close(isAbrupt: boolean): void {
    this.isClosed = true;
    // To throw away what is unread is to reset.
    const resets = isAbrupt || this.unread.splice(0).length > 0;
    this.out.send(resets ? "reset" : "close");
    // The peer of a Unix socket needs no second write to find out.
    if (this.isUnix && !resets && !this.hasPeerEnded) this.out.send("reset");
  }

  private takeError(): "ECONNRESET" | undefined {
    const { hasError } = this;
    this.hasError = false;
    return hasError ? "ECONNRESET" : undefined;
  }
}
