import { wrongType } from "@ec/core/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { hashText } from "./hash.js";

/** A seed. The number 7 and the text `"7"` are the same one. */
export type Seed = string | number;

/** The seed from the option, else from `EC_SEED`, else from chance. */
export function readSeed(seed: Seed | undefined): string {
  if (seed === undefined) return globalThis.process?.env?.EC_SEED || Math.random().toString(36).slice(2, 10);
  if (typeof seed !== "string" && typeof seed !== "number") throw wrongType("seed", "a string or a number", seed);
  return String(seed);
}

export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plusFromState>;

  constructor(seed: string) {
    // The whole state is hashed from the seed: seeds that are alike would otherwise start alike.
    this.generator = xoroshiro128plusFromState([1, 2, 3, 4].map((word) => hashText(`${word}:${seed}`)));
  }

  /** A whole number from 0 up to, but without, `count`. */
  below(count: number): number {
    return count === 1 ? 0 : uniformInt(this.generator, 0, count - 1);
  }

  /** From 0 up to, but without, 1. */
  fraction(): number {
    return uniformFloat64(this.generator);
  }
}
