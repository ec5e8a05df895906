import type { Ask, Step, TicketRef } from "../store/contracts.js";
import { plainRateOf, rowsOf } from "../store/replies.js";
import { literal } from "./connection.js";

/** A step as the arguments of `cluster_pass` or `cluster_step`. */
export class StepCall {
  private readonly keys: string[];
  private readonly positions: Map<string, number>;
  private readonly floors: string[];

  /** @param floorOf - No ticket of the same key is below this. */
  constructor(
    private readonly step: Step,
    private readonly isLegacy: boolean,
    floorOf: (ticket: TicketRef) => string,
  ) {
    const { starts, releases, changes, looks, rescues, reviews, asks } = step;
    const named = [...starts, ...releases, ...changes, ...reviews, ...asks].map(({ key }) => key);
    this.keys = [...new Set([...named, ...looks, ...rescues])].sort();
    this.positions = new Map(this.keys.map((key, index) => [key, index + 1]));
    this.floors = this.keys.map(() => "0");
    for (const release of releases) this.floors[this.positionOf(release) - 1] = floorOf(release);
  }

  /** Counted from 1, as in SQL. */
  readonly positionOf = ({ key }: { key: string }): number => this.positions.get(key) as number;

  toSql(member: string): [name: string, args: string] {
    const { keys, floors, isLegacy, positionOf } = this;
    const { asks } = this.step;
    const rest = isLegacy ? [] : this.rest();
    const releases = this.step.releases.filter(({ isInDoubt }) => isLegacy || !isInDoubt);
    const isOneForOne =
      keys.length === 1 && releases.length <= 1 && asks.length <= 1 && releases.length + asks.length > 0;
    if (isOneForOne && rest.length === 0 && asks.every(isPlain)) {
      const args = `${member},${keys.map(literal)},${floors},${releases[0]?.id ?? 0},${asks.length > 0}`;
      return ["pass", isLegacy ? args : `2,${args}`];
    }
    const hasCharges = asks.some(({ charges }) => charges.length > 0);
    const rates = hasCharges ? asks.map(({ charges }) => plainRateOf(charges)) : [];
    const lists = [
      floors,
      releases.map(positionOf),
      releases.map(({ id }) => id),
      asks.map(positionOf),
      asks.map(({ places }) => places),
      rates.map((rate) => rate?.limit ?? "null"),
      rates.map((rate) => rate?.perMillis ?? "null"),
      asks.flatMap(({ isTry }, index) => (isTry ? index + 1 : [])),
    ].map((list) => `'{${list}}'`);
    if (!isLegacy) lists.push(jsonOf(hasCharges ? asks.map(({ charges }) => rowsOf(charges)) : []), jsonOf(rest));
    return ["step", `${member},array[${keys.map(literal)}],${lists}`];
  }

  /** The argument of `cluster_prepare`. */
  private rest(): unknown[] {
    const { positionOf: at } = this;
    const { starts, releases, changes, rescues, reviews } = this.step;
    return [
      ...starts.map((start) => ["start", at(start), start.id, rowsOf(start.charges), start.agoMillis]),
      ...releases.filter(({ isUnused }) => isUnused).map((release) => ["return", at(release), release.id]),
      ...releases.filter(({ isInDoubt }) => isInDoubt).map((release) => ["doubt", at(release), release.id]),
      ...changes.map((change) => ["change", at(change), change.id, rowsOf(change.charges)]),
      ...reviews.map((review) => ["review", at(review), review.id, null, plainRateOf(review.charges)?.perMillis]),
      ...rescues.map((key) => ["rescue", at({ key })]),
    ];
  }
}

function isPlain({ places, charges, isTry }: Ask): boolean {
  return places === 1 && charges.length === 0 && !isTry;
}

/** Nothing in it needs an escape. */
function jsonOf(list: unknown[]): string {
  return list.length === 0 ? "null" : `'${JSON.stringify(list)}'`;
}
