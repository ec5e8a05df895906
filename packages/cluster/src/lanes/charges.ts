import { createHash } from "node:crypto";
import { amountOf, type Charge as Cost, type RateLimit } from "@ec/sequential/internal";
import type { Charge } from "../store/contracts.js";

/** A lane's rates, as a store counts them. */
export class Tariff {
  /** Those of a task with no cost. */
  private readonly plain: readonly Charge[];
  private readonly rates: readonly (Omit<Charge, "amount"> & Pick<RateLimit, "unit">)[];
  readonly hasUnits: boolean;

  /** A rate is known by its unit and its position among those of that unit, so its limit and span may change in a deploy. */
  constructor(rates: readonly RateLimit[]) {
    this.rates = rates.map(({ limit, per, unit }, index) => {
      const position = rates.slice(0, index).filter((earlier) => earlier.unit === unit).length;
      const suffix =
        unit === undefined ? "" : `u${createHash("sha256").update(unit, "utf16le").digest("hex").slice(0, 16)}`;
      return { window: `${position}${suffix}`, limit, perMillis: Math.ceil(Number(per) / 1e3) / 1e3, unit };
    });
    this.hasUnits = rates.some(({ unit }) => unit !== undefined);
    this.plain = this.priceOf(undefined);
  }

  /** Whether the first release's protocol can keep to it. */
  get isSimple(): boolean {
    return this.rates.length <= 1 && !this.hasUnits;
  }

  /** The most tasks that can ever start at once. */
  get burst(): number {
    return Math.min(...this.plain.map(({ limit }) => limit));
  }

  /** How many tasks start in `millis` at most, in the long run. It is zero if that depends on their costs alone. */
  startsIn(millis: number): number {
    return this.plain.length === 0
      ? 0
      : Math.min(...this.plain.map(({ limit, perMillis }) => (limit * millis) / perMillis));
  }

  chargesOf(cost: Cost | undefined): readonly Charge[] {
    return cost === undefined ? this.plain : this.priceOf(cost);
  }

  private priceOf(cost: Cost | undefined): Charge[] {
    const charges = this.rates.map(({ unit, ...rate }) => ({ ...rate, amount: amountOf(cost, { unit }) }));
    return charges.filter(({ amount }) => amount > 0);
  }
}
