import { IllegalStateError } from "@ec/core";
import { ChoiceSequence } from "./sequence.js";
import type { Recording } from "./token.js";

/** Gives the recorded answers, and then plain ones: a body that has been mended gets further than it did. */
export class Replay {
  readonly sequence: ChoiceSequence;
  private hasStrayed = false;

  constructor(private readonly recording: Recording) {
    const { answers, shape } = recording;
    this.sequence = new ChoiceSequence((point, sequence) => {
      const position = sequence.answers.length;
      const answer = answers[position] ?? 0;
      if (answer >= point.options || (position === answers.length - 1 && sequence.shape !== shape)) {
        this.hasStrayed = true;
      }
      return this.hasStrayed ? 0 : answer;
    });
  }

  /** After the run: whether the body asked the recorded questions. */
  get fits(): boolean {
    return !this.hasStrayed && this.sequence.answers.length >= this.recording.answers.length;
  }
}

export function noLongerFits(failure: { readonly error: unknown } | undefined): IllegalStateError {
  return new IllegalStateError(
    "the replay token no longer fits this body: the body met other choices than the recorded run did. " +
      "If the code has changed, or the token is another test's, run explore again for a new one.",
    failure && { cause: failure.error },
  );
}
