import type { RunResult } from "../contracts/runner.js";

const MOST_NAMED = 3;

/** What the runs of a search could have done otherwise, without the search having a say. */
export class BlindSpots {
  private readonly deciders = new Set<string>();
  private readonly unwrapped = new Set<string>();
  private readonly warnings = new Set<string>();
  private impatience: string | undefined = undefined;
  private hadRealTimer = false;
  private hadSeed = false;
  private hadChoice = false;

  add({ blindSpots: spots, schedule }: RunResult): void {
    for (const text of spots.warnings) this.warnings.add(text);
    for (const label of spots.deciders) if (this.deciders.size < MOST_NAMED) this.deciders.add(label);
    for (const path of spots.unwrapped) if (this.unwrapped.size < MOST_NAMED) this.unwrapped.add(path);
    this.impatience ??= spots.impatience;
    this.hadRealTimer ||= spots.hadRealTimer;
    this.hadSeed ||= spots.hasUsedRandom;
    this.hadChoice ||= schedule.hadChoice;
  }

  /** Each of these spoils a proof. */
  gaps(isExhaustive: boolean): string[] {
    return [
      this.deciders.size > 0 &&
        `Real work decided an order that the search cannot vary: ${[...this.deciders].join(", ")}. For ` +
          "sockets pass network: true, for file calls files: true, and for other work use a fake with sim.wrap().",
      this.impatience,
      ...this.warnings,
      this.hadRealTimer &&
        "A run set a real timer, through a function that was saved before it began. Preload @ec/testkit/register.",
      this.unwrapped.size > 0 &&
        `A wrapped fake handed out an object whose async methods are not wrapped: ${[...this.unwrapped].join(", ")}. ` +
          "Their order was not varied. Use sim.wrap(fake, { deep: true }), and wrap what a Map or Set holds one by one.",
      isExhaustive &&
        this.hadSeed &&
        "The body uses Math.random, which an exhaustive search tries with one seed only. Use sim.choose(n) for what " +
          "matters, or another strategy.",
    ].filter((text) => typeof text === "string");
  }

  /** A search with nothing to choose may be complete, but it is seldom what was meant. */
  sameness(): string[] {
    const text =
      "Every run had the same schedule, so no race could show. Mark what may be slow with sim.io() or sim.wrap(), or " +
      "set timerLateness. If a lock is what leaves no choice, put a sim.io() before each caller.";
    return this.hadChoice ? [] : [text];
  }
}
