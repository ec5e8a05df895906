// Every source of variation in a run asks this one sequence, so its answers are all that it takes to repeat the run.
// Zero is always the plainest answer.
import { mix } from "./hash.js";

/** What a choice is about: an operation of the run. */
export interface Subject {
  /** Counts up in the order of creation. */
  readonly id: number;
  /** The chain of work that it continues. */
  readonly chain: number;
  /** A hash of its line of causes, which mostly survives a change of schedule. */
  readonly path: number;
  readonly label: string;
}

/** Tokens hash the position of a kind: add new ones at the end. */
const KINDS = ["order", "latency", "lateness", "value", "seed", "fault"] as const;

export interface ChoicePoint {
  readonly kind: (typeof KINDS)[number];
  /** The answer is a whole number below this. */
  readonly options: number;
  /** For an order, the operation that an answer lets go first, oldest first. Otherwise the same for every answer. */
  subject(answer: number): Subject;
  /** For a latency or a lateness, answers that would land on the time of some other event. */
  landmarks?(): number[];
}

/** Answers the choices of one run. */
export type Strategy = (point: ChoicePoint) => number;

export class ChoiceSequence {
  readonly answers: number[] = [];
  /** A hash of the questions so far: it tells whether a body asks the same ones again. */
  shape = 0;
  /** Whether it was asked for anything but a seed. */
  hadChoice = false;
  /** Two hashes of the answers that make up the schedule, so that it can be told from others. */
  private low = 0;
  private high = 1;
  private isSoFarPlain = true;

  constructor(private readonly strategy: (point: ChoicePoint, sequence: ChoiceSequence) => number) {}

  get fingerprint(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }

  /** Whether all went first in, first out, with no delay. */
  get isPlain(): boolean {
    return this.isSoFarPlain;
  }

  choose(point: ChoicePoint): number {
    if (point.options === 1) return 0;
    this.shape = mix(mix(this.shape, KINDS.indexOf(point.kind)), point.options);
    const answer = this.strategy(point, this);
    this.answers.push(answer);
    if (point.kind !== "seed") {
      this.hadChoice = true;
      this.isSoFarPlain &&= answer === 0;
      this.low = mix(this.low, answer);
      this.high = mix(this.high, this.low);
    }
    return answer;
  }
}
