import { realNow } from "../platform/real-timers.js";

const FIRST_SHOWN_AFTER = 1000;
const SHOWN_EVERY = 200;
const LONGEST_SHRINKING = 30_000;

/** A search in real time: whether it must stop, and a line of progress on a terminal. */
export class Pace {
  private readonly start = realNow();
  private nextShown = this.start + FIRST_SHOWN_AFTER;
  private isShown = false;
  private readonly terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;

  /** @param limit - In milliseconds. With none, only shrinking is bounded. */
  constructor(private limit: number | undefined) {}

  /** A run with real processes can take a second, and shrinking could ask for two thousand. */
  beginShrinking(): void {
    this.limit ??= realNow() - this.start + LONGEST_SHRINKING;
  }

  /** In whole seconds, if there is a limit. */
  get secondsLeft(): number | undefined {
    const { limit = Infinity } = this;
    return limit === Infinity ? undefined : Math.max(0, Math.ceil((this.start + limit - realNow()) / 1000));
  }

  get isOutOfTime(): boolean {
    return this.secondsLeft === 0;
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
