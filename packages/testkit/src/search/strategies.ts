import type { Random } from "../choices/random.js";
import type { ChoicePoint, Strategy } from "../choices/sequence.js";

/** Priorities are compared among this many of the oldest operations, so that a choice stays cheap. */
const WIDEST_LOOK = 256;

/** A single run has no idea how many chances of a fault it will meet. */
const FAULT_ODDS = 16;

/** Bugs gather at the ends of a range, and where two events meet. */
function someAmount(point: ChoicePoint, random: Random): number {
  const { kind, options } = point;
  if (kind === "fault") return Number(random.below(FAULT_ODDS) === 0);
  const way = kind === "latency" || kind === "lateness" ? random.below(8) : 7;
  if (way === 0) return 0;
  if (way === 1) return options - 1;
  if (way === 2) return Math.floor(options ** random.fraction());
  const landmarks = way === 3 ? (point.landmarks?.() ?? []) : [];
  if (landmarks.length === 0) return random.below(options);
  return Math.min((landmarks[random.below(landmarks.length)] as number) - 1 + random.below(3), options - 1);
}

/** First in, first out, with no delay. */
export function plain(random: Random): Strategy {
  return ({ kind, options }) => (kind === "seed" ? random.below(options) : 0);
}

export function uniform(random: Random): Strategy {
  return (point) => someAmount(point, random);
}

/**
 * Probabilistic concurrency testing (Burckhardt et al., ASPLOS 2010): each chain has a random priority, the highest
 * goes first, and at a few random points the one that is going drops to the bottom.
 *
 * @param length - How many choices a run is expected to have.
 */
export function pct(random: Random, length: number): Strategy {
  const priorities = new Map<number, number>();
  const drops = Array.from({ length: random.below(4) }, () => random.below(Math.max(length, 1)));
  let position = 0;

  const priorityOf = (chain: number): number => {
    if (!priorities.has(chain)) priorities.set(chain, random.fraction());
    return priorities.get(chain) as number;
  };
  const highest = ({ options, subject }: ChoicePoint): number => {
    let best = 0;
    for (let at = 1; at < Math.min(options, WIDEST_LOOK); at++) {
      if (priorityOf(subject(at).chain) > priorityOf(subject(best).chain)) best = at;
    }
    return best;
  };
  return (point) => {
    const dropsHere = drops.includes(position++);
    if (point.kind !== "order") return someAmount(point, random);
    if (dropsHere) priorities.set(point.subject(highest(point)).chain, -position);
    return highest(point);
  };
}

/** Makes one operation as slow as it can be. Chance alone almost never lets one lose dozens of times in a row. */
export function starve(random: Random, victim: number): Strategy {
  const othersKeepOrder = random.below(2) === 0;
  return (point) => {
    const { kind, options, subject } = point;
    if (kind === "latency" || kind === "lateness") return subject(0).id === victim ? options - 1 : 0;
    if (kind !== "order") return random.below(options);
    const answer = othersKeepOrder ? 0 : random.below(options);
    return subject(answer).id === victim ? (answer + 1) % options : answer;
  };
}

/** Real I/O does end. Without this, a loop that polls for a starved operation would pass for a runaway. */
export function fair(strategy: Strategy, maxSteps: number): Strategy {
  const patience = Math.min(1000, maxSteps / 8);
  let overtakes = 0;
  return (point) => {
    const answer = strategy(point);
    if (point.kind !== "order") return answer;
    overtakes = answer === 0 || overtakes >= patience ? 0 : overtakes + 1;
    return overtakes === 0 ? 0 : answer;
  };
}

/**
 * Spreads faults evenly over a run, which a fixed chance at each step would not: most would come early.
 *
 * @param chances - For each kind of fault, the most chances that one run has had. It is kept up to date.
 */
export function withFaults(strategy: Strategy, random: Random, chances: Map<string, number>): Strategy {
  const plans = new Map<string, { met: number; readonly at: number[] }>();
  return (point) => {
    if (point.kind !== "fault") return strategy(point);
    const { label } = point.subject(0);
    const known = chances.get(label) ?? 0;
    const draw = (): number[] =>
      known === 0 ? [] : Array.from({ length: random.below(4) }, () => random.below(known));
    const plan = plans.get(label) ?? { met: 0, at: draw() };
    plans.set(label, plan);
    chances.set(label, Math.max(known, plan.met + 1));
    return Number(plan.at.includes(plan.met++));
  };
}
