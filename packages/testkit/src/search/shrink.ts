import { ChoiceSequence } from "../choices/sequence.js";
import type { Runner, RunResult } from "../contracts/runner.js";
import type { Pace } from "./pace.js";
import { followPins, type Keying, type Pin, PinRecorder } from "./pinning.js";
import { signatureOf } from "./signature.js";
import { fair } from "./strategies.js";

/** Shrinking stops after this many runs or steps. Where runs are cheap these come before the time limit, so a seed gives one report. */
const MOST_RUNS = 2000;
const MOST_STEPS = 1_000_000;

export interface Shrunk {
  readonly best: RunResult;
  /** Says that shrinking stopped early, if it did. */
  readonly note: string | undefined;
}

/** Finds a run that fails as `failed` did, as near to first in, first out with no delay as it can. */
export async function shrink(runner: Runner, failed: RunResult, pace: Pace): Promise<Shrunk> {
  pace.beginShrinking();
  const shrinker = new Shrinker(runner, failed, pace);
  await shrinker.pass("path");
  await shrinker.pass("label");
  return { best: shrinker.best, note: shrinker.note() };
}

class Shrinker {
  private readonly signature: string;
  private runsLeft = MOST_RUNS;
  private stepsLeft = MOST_STEPS;
  /** How many pins the best run needs. */
  private fewestPins = Infinity;
  /** What ran out while there was still something to try. */
  private lacked: "time" | "tries" | undefined = undefined;

  constructor(
    private readonly runner: Runner,
    public best: RunResult,
    private readonly pace: Pace,
  ) {
    this.signature = signatureOf(best.failure?.error);
  }

  async pass(keying: Keying): Promise<void> {
    if (this.best.schedule.isPlain || this.mustStop()) return;
    if ((await this.stillFails([], keying)) || this.mustStop()) return;
    let pins = await this.dropEarlyOrder(await this.pinsOfBest(keying), keying);
    for (let before = Infinity; pins.length < before; ) {
      before = pins.length;
      pins = await this.lowerAmounts(await this.removePins(pins, keying), keying);
    }
    if (!this.mustStop()) await this.shortenWaits(pins, keying);
  }

  note(): string | undefined {
    if (this.lacked === undefined || this.best.schedule.isPlain) return undefined;
    const tries = MOST_RUNS - this.runsLeft;
    const advice = this.lacked === "time" ? " To shrink it further, pass the same seed and a longer timeLimit." : "";
    return `Shrinking was cut short after ${tries} ${tries === 1 ? "try" : "tries"}, so some steps that are held back or slow may play no part.${advice}`;
  }

  private mustStop(): boolean {
    if (this.runsLeft <= 0 || this.stepsLeft <= 0) this.lacked ??= "tries";
    else if (this.pace.isOutOfTime) this.lacked = "time";
    return this.lacked !== undefined;
  }

  private async pinsOfBest(keying: Keying): Promise<Pin[]> {
    const recorder = new PinRecorder(keying);
    const { answers } = this.best.recording;
    const choices = new ChoiceSequence((point, sequence) => {
      const answer = Math.min(answers[sequence.answers.length] ?? 0, point.options - 1);
      recorder.answered(point, answer);
      return answer;
    });
    await this.runner(choices, recorder);
    return recorder.pins();
  }

  /** A bug can often be set off early or late. The late way is next to the failure, and explains it better. */
  private async dropEarlyOrder(all: Pin[], keying: Keying): Promise<Pin[]> {
    const first = all.filter(({ amount }) => amount !== undefined).length;
    let pins = all;
    for (let size = 2 ** Math.floor(Math.log2(all.length)); size >= 1; size /= 2) {
      const fewer = pins.toSpliced(first, size);
      if (fewer.length < pins.length && (await this.stillFails(fewer, keying))) pins = fewer;
    }
    return pins;
  }

  /** Takes pins away in ever smaller bunches. */
  private async removePins(all: Pin[], keying: Keying): Promise<Pin[]> {
    let pins = all;
    for (let size = 2 ** Math.floor(Math.log2(pins.length)); size >= 1; size /= 2) {
      for (let from = 0; from < pins.length && !this.mustStop(); ) {
        const fewer = pins.toSpliced(from, size);
        if (await this.stillFails(fewer, keying)) pins = fewer;
        else from += size;
      }
    }
    return pins;
  }

  /** Tries each operation that another waits for against the ones just before it. */
  private async shortenWaits(all: Pin[], keying: Keying): Promise<void> {
    const order = (await this.pinsOfBest(keying)).filter(({ amount }) => amount === undefined);
    let pins = all;
    for (const [index, pin] of all.slice(0, -1).entries()) {
      for (let at = order.findIndex(({ key }) => key === pin.key) - 1; at >= 0; at--) {
        const sooner = pins.with(index, order[at] as Pin);
        if (order[at]?.key === pins[index - 1]?.key || !(await this.stillFails(sooner, keying))) break;
        pins = sooner;
      }
    }
  }

  private async lowerAmounts(all: Pin[], keying: Keying): Promise<Pin[]> {
    let pins = all;
    for (const [index, { key, amount }] of all.entries()) {
      // No seed is simpler than another.
      if (amount === undefined || key.startsWith("seed ")) continue;
      const lowerTo = async (lower: number): Promise<boolean> => {
        const lowered = pins.with(index, { key, amount: lower });
        const fails = await this.stillFails(lowered, keying);
        if (fails) pins = lowered;
        return fails;
      };
      for (let passes = 0, fails = amount; fails - passes > 1; ) {
        // The smallest answers come first, since a value need not fail from some point on as a delay does.
        const middle = passes < 3 ? passes + 1 : Math.floor((passes + fails) / 2);
        if (await lowerTo(middle)) fails = middle;
        else passes = middle;
      }
    }
    return pins;
  }

  private async stillFails(pins: Pin[], keying: Keying): Promise<boolean> {
    if (this.mustStop()) return false;
    const { conditions } = this.best.recording;
    const { strategy, observer } = followPins(pins, keying);
    const run = await this.runner(new ChoiceSequence(fair(strategy, conditions.maxSteps)), observer);
    this.runsLeft--;
    this.pace.show(() => {
      const left = this.pace.secondsLeft;
      return `shrinking a failure${left === undefined ? "" : ` for at most ${left}s more`}, try ${MOST_RUNS - this.runsLeft}`;
    });
    this.stepsLeft -= run.steps;
    if (run.failure === undefined || signatureOf(run.failure.error) !== this.signature) return false;
    if (pins.length <= this.fewestPins) {
      this.best = run;
      this.fewestPins = pins.length;
    }
    return true;
  }
}
