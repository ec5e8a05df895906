// Virtual time on a server whose clock is real. A key's deadline is stored as its virtual one plus FAR, so the server
// never reaches it, and the proxy deletes the key itself.

/** About 3,000 years, in milliseconds. Sums with it are still exact in Lua's doubles. */
export const FAR = 1e14;

/** Deadlines from here on are stored as they are. No clock reaches them, and the largest have no room for FAR. */
export const NEVER = 8e15;

/** Stands for any deadline that has passed, so that the server does what it does with those. */
export const PAST = "1";

export const LARGEST_INTEGER = "9223372036854775807";

/** How a command counts time. */
export interface Unit {
  readonly millis: bigint;
  readonly isRelative: boolean;
}

export const UNITS = {
  EX: { millis: 1000n, isRelative: true },
  PX: { millis: 1n, isRelative: true },
  EXAT: { millis: 1000n, isRelative: false },
  PXAT: { millis: 1n, isRelative: false },
} as const;

/** Whether it is stored as itself, and so looks like an earlier one plus FAR. */
export function isInGap(deadline: bigint): boolean {
  return deadline >= NEVER && deadline < NEVER + FAR;
}

/** `undefined` if it overflows. */
export function deadlineOf(amount: bigint, { millis, isRelative }: Unit, now: number): bigint | undefined {
  const deadline = amount * millis + (isRelative ? BigInt(now) : 0n);
  return [amount * millis, deadline].every((sum) => BigInt.asIntN(64, sum) === sum) ? deadline : undefined;
}

export function toStored(deadline: bigint, now: number): string {
  return deadline <= now ? PAST : String(deadline < NEVER ? deadline + BigInt(FAR) : deadline);
}

export function fromStored(stored: bigint, { millis, isRelative }: Unit, now: number): bigint {
  const deadline = stored < NEVER + FAR ? stored - BigInt(FAR) : stored;
  // The server rounds to the nearest, in 64 bits.
  return BigInt.asIntN(64, deadline - (isRelative ? BigInt(now) : 0n) + millis / 2n) / millis;
}
