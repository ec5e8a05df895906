// What each method of a future does with the result of its callback. step.ts has when and where the callback runs.
import { wrongType } from "../arguments.js";
import type { ExecutionContext } from "../contracts.js";
import { report } from "../host/job.js";
import type { Try } from "../try.js";
import { type Cell, errorOf, fail, forward, isCell, succeed, watch } from "./cell.js";
import { type Fault, reportFault } from "./fault.js";
import { follow, merge, unwrap } from "./follow.js";
import type { Node } from "./hold.js";
import { FAILED, SUCCEEDED } from "./states.js";

/** A step whose source has settled. */
export interface Stage {
  readonly source: Cell;
  readonly result: Node;
  /** Where the callback runs, and where its failure is reported. */
  readonly ec: ExecutionContext;
  /** Whether `ec` is the global context. */
  readonly isGlobal: boolean;
}

export interface StepKind {
  /** What the callback is given: the bare value or error, a `Try`, or nothing. */
  readonly input: "bare" | "try" | "none";
  /**
   * Which thenables from the callback keep a context that limits concurrency occupied: a native promise (any other may
   * be lazy, and is not ours to start), all but our own futures, or all.
   */
  readonly occupiedBy: "promise" | "foreign" | "any";
  returned(stage: Stage, value: unknown): void;
  threw(stage: Stage, error: unknown): void;
  /** The step has no callback for this outcome. */
  skipped(stage: Stage): void;
}

/** `map`, `recover`. */
export const MAP: StepKind = {
  input: "bare",
  occupiedBy: "promise",
  returned: ({ result }, value) => succeed(result, value),
  threw: failResult,
  skipped: passOn,
};

/** `flatMap`, `recoverWith`. */
export const FLAT_MAP: StepKind = {
  ...MAP,
  occupiedBy: "foreign",
  returned: ({ result, ec }, value) => merge(result, value, ec),
};

/** `Future.of`. */
export const BODY: StepKind = {
  ...MAP,
  input: "none",
  occupiedBy: "any",
  // A lane can still fail the step that occupies it, so that step's future must stay its own.
  returned: ({ result, ec, isGlobal }, value) => (isGlobal ? merge : follow)(result, value, ec),
};

export const THEN: StepKind = {
  ...FLAT_MAP,
  returned: ({ result, ec }, value) => unwrap(result, value, ec),
  skipped(stage) {
    stage.source.observed = true;
    if (stage.source.state === SUCCEEDED) unwrap(stage.result, stage.source.outcome, stage.ec);
    else passOn(stage);
  },
};

export const TRANSFORM: StepKind = { ...MAP, input: "try", returned: settleWithTry };

export const TRANSFORM_WITH: StepKind = { ...FLAT_MAP, input: "try" };

export const FINALLY: StepKind = {
  ...FLAT_MAP,
  input: "none",
  returned: (stage, value) =>
    awaitEffect(stage, value, (effect) => forward(effect?.state === FAILED ? effect : stage.source, stage.result)),
};

export const AND_THEN: StepKind = {
  ...FLAT_MAP,
  input: "try",
  returned: (stage, value) => awaitReporting(stage, value, passOn),
  threw(stage, error) {
    report(stage.ec, error);
    passOn(stage);
  },
};

/** Nobody gets the future of this step, so it passes no failure on, and does not observe one that it skips. */
export const FOREACH: StepKind = {
  ...FLAT_MAP,
  returned: (stage, value) => awaitReporting(stage, isCell(value) ? undefined : value, finish),
  threw(stage, error) {
    report(stage.ec, error);
    finish(stage);
  },
  skipped() {},
};

export const ON_COMPLETE: StepKind = { ...FOREACH, input: "try" };

function passOn({ source, result }: Stage): void {
  forward(source, result);
}

function finish({ result }: Stage): void {
  succeed(result, undefined);
}

/** An error that is thrown on is still the same failure: reported once, or not at all if it was an abort. */
function failResult(stage: Stage, error: unknown): void {
  if (stage.source.state === FAILED && errorOf(stage.source) === error) passOn(stage);
  else fail(stage.result, error, stage.ec);
}

function settleWithTry(stage: Stage, value: unknown): void {
  const outcome = value as Try<unknown> | undefined;
  if (outcome?.ok === true) succeed(stage.result, outcome.value);
  else if (outcome?.ok === false) failResult(stage, outcome.error);
  else {
    const advice = "For async work use transformWith.";
    failResult(stage, wrongType("the result of transform's callback", "a Success or a Failure", value, advice));
  }
}

/** Waits for what a callback returned, though its value is of no use. */
function awaitEffect({ result, ec }: Stage, value: unknown, then: (effect: Cell | undefined) => void): void {
  if (value === undefined) {
    then(undefined);
    return;
  }
  const effect = isCell(value) ? value : result.blank();
  if (effect !== value) follow(effect, value, ec);
  result.source = effect;
  watch(effect, then);
}

function awaitReporting(stage: Stage, value: unknown, then: (stage: Stage) => void): void {
  awaitEffect(stage, value, (effect) => {
    // A returned future reports its own failure, unless its owner handles it.
    if (effect?.state === FAILED && !isCell(value)) reportFault(effect.outcome as Fault);
    then(stage);
  });
}
