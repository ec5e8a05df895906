import { realNow } from "../platform/real-timers.js";

const FIRST_SHOWN_AFTER = 1000;
const SHOWN_EVERY = 200;

/** A search in real time: whether it must stop, and a line of progress on a terminal. */
export class Pace {
  private readonly start = realNow();
  private nextShown = this.start + FIRST_SHOWN_AFTER;
  private isShown = false;
  private readonly terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;

  /** @param limit - In milliseconds. */
  constructor(private readonly limit: number) {}

  get isOutOfTime(): boolean {
    return this.limit !== Infinity && realNow() - this.start >= this.limit;
  }

  show(describe: () => string): void {
    if (this.terminal === undefined || realNow() < this.nextShown) return;
    this.nextShown = realNow() + SHOWN_EVERY;
    this.isShown = true;
    this.terminal.write(`\r\x1b[Kexplore: ${describe()}, ${Math.floor((realNow() - this.start) / 1000)}s`);
  }

  clear(): void {
    if (this.isShown) this.terminal?.write("\r\x1b[K");
    this.isShown = false;
  }
}
