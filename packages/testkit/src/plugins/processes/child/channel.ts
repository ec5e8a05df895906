import { readSync, writeSync } from "node:fs";
import { CHANNEL, type Effect, type Question, type Report } from "../protocol.js";

// Taken now, since the program may wrap or replace them.
const [read, write, { parse, stringify }, kill, pid] = [readSync, writeSync, JSON, process.kill, process.pid];

/** The child's end. It blocks while it reads, so nothing at all happens on this thread between two orders. */
export class Channel {
  /** Called before it writes what only makes sense after the first order. */
  beforeFirst: (() => void) | undefined = undefined;
  /** An effect that is a function is worked out when it is sent, by when it may have come to nothing. */
  private effects: (Effect | (() => Effect | undefined))[] = [];
  private readonly buffer = Buffer.allocUnsafe(65_536);
  private isEager = false;

  add(effect: Effect | (() => Effect | undefined)): void {
    this.effects.push(effect);
    if (this.isEager) this.flush();
  }

  /** For a process that is ending, and may not get to answer. */
  flushFromNowOn(): void {
    this.isEager = true;
    this.flush();
  }

  flush(more: Omit<Report, "effects"> = {}): void {
    this.beforeFirst?.();
    const effects = this.effects.flatMap((effect) => (typeof effect === "function" ? (effect() ?? []) : effect));
    this.effects = [];
    this.write({ effects, ...more });
  }

  ask<T>(question: Question): T | undefined {
    this.flush({ question });
    return this.read<{ answer?: T }>().answer;
  }

  write(report: Report): void {
    const bytes = Buffer.from(`${stringify(report)}\n`);
    for (let at = 0; at < bytes.length; ) at += write(CHANNEL, bytes, at);
  }

  /** The parent sends a line only when one is awaited. */
  read<T>(): T {
    const pieces: Buffer[] = [];
    while (pieces.at(-1)?.at(-1) !== 10) {
      const count = this.readSome();
      if (count === 0) kill(pid, "SIGKILL");
      pieces.push(Buffer.from(this.buffer.subarray(0, count)));
    }
    return parse(Buffer.concat(pieces).toString());
  }

  private readSome(): number {
    for (;;) {
      try {
        return read(CHANNEL, this.buffer);
      } catch (error) {
        if (Object(error).code !== "EINTR") return 0;
      }
    }
  }
}
