// The run inside a spawned process. It has no body and no verdict: the process is its body, and errors are its own.
import { hosts, runJob } from "@ec/core/internal";
import { Random } from "../choices/random.js";
import { ChoiceSequence } from "../choices/sequence.js";
import type { Conditions } from "../choices/token.js";
import type { Leader, LedRun, RunDoubts } from "../contracts/context.js";
import type { Observer, Operation } from "../loop/operation.js";
import { captureStack } from "../platform/stacks.js";
import type { Progress } from "./driver.js";
import { Run } from "./run.js";

export class ProcessRun extends Run implements LedRun {
  private leader: Leader | undefined = undefined;

  constructor(conditions: Conditions, observer: Observer) {
    super(new ChoiceSequence(() => 0), { ...conditions, maxSteps: Infinity }, observer, captureStack(1));
  }

  follow(leader: Leader): void {
    this.leader = leader;
    void this.execute(() => new Promise(() => {}), []);
  }

  reseed(seed: string): void {
    [this.seeded, this.cryptoDice] = [new Random(seed), new Random(`crypto ${seed}`)];
  }

  doubts(): RunDoubts {
    const { deciders, warnings, unseeded = [], hasUsedRandom } = this.blindSpots();
    const [overtaken, abandoned] = [[...this.real.overtaken], [...this.real.abandoned]];
    return {
      deciders: [...deciders],
      overtaken,
      abandoned,
      warnings: [...warnings],
      unseeded: [...unseeded],
      hasUsedRandom,
    };
  }

  forgetDeciders(): void {
    this.real.deciders.clear();
  }

  override hasReady(): boolean {
    return super.hasReady() || this.leader?.hasOtherSteps === true;
  }

  /** What it throws is uncaught, as in any process. */
  override finishEarly(job: Pick<Operation, "context" | "run">): void {
    runJob(job);
  }

  override fail(error: unknown): void {
    process.nextTick(() => {
      throw error;
    });
  }

  override report(cause: unknown): void {
    hosts().real.report(cause);
  }

  protected override step(): Progress {
    const progress = super.step();
    if (progress === "waiting") this.leader?.waiting();
    return progress;
  }

  protected override pickStep(): Progress {
    // The test's run may move the clock after any answer, so real work is waited for before each.
    const wait = this.loop.hasReady() ? undefined : this.outside.beforeTime(true);
    if (wait !== undefined) return wait === "dormant" ? "waiting" : wait;
    this.real.forgetWait();
    return this.leader?.lead() ? "stepped" : "dormant";
  }
}
