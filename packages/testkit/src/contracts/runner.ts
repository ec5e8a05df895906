import type { ChoiceSequence } from "../choices/sequence.js";
import type { Recording } from "../choices/token.js";
import type { Observer } from "../loop/operation.js";

/** Runs the body once under `choices`. It rejects only if the search is aborted, or a service cannot serve. */
export type Runner = (choices: ChoiceSequence, observer?: Observer) => Promise<RunResult>;

/** All that is left of a run once it has ended. */
export interface RunResult {
  /** The first failure, which ended it. */
  readonly failure: { readonly error: unknown } | undefined;
  /** What the body returned. */
  readonly value: unknown;
  readonly recording: Recording;
  readonly schedule: Pick<ChoiceSequence, "fingerprint" | "hadChoice" | "isPlain">;
  readonly steps: number;
  /** How many operations it had started by its verdict. */
  readonly operationCount: number;
  /** What may explain the failure. */
  readonly hints: readonly string[];
  /** The label of an `io` that its pass left pending. */
  readonly droppedIo: string | undefined;
  readonly blindSpots: RunBlindSpots;
  /** Whether `sim.host` loaded a file, whose packages outlive the run. */
  readonly hadFileHost?: boolean;
}

/** What could have gone otherwise in one run, without the search having a say. */
export interface RunBlindSpots {
  /** The real work whose timing decided an order. */
  readonly deciders: ReadonlySet<string>;
  /** Names the real work that the run gave up waiting for, if there was any. */
  readonly impatience: string | undefined;
  /** From plugins and services. */
  readonly warnings: ReadonlySet<string>;
  /** The objects with async methods that a wrapped fake handed out unwrapped. */
  readonly unwrapped: ReadonlySet<string>;
  readonly hadRealTimer: boolean;
  readonly hasUsedRandom: boolean;
  /** The sources of chance that no seed reaches. */
  readonly unseeded?: Iterable<string>;
}
