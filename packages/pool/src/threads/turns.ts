// Kept from before the task module could fake it.
const { setImmediate } = globalThis;

const MOST_AHEAD = 32;

let booked = 0;
let wake: (() => void) | undefined;

/** Resolves after the event loop has gone round. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/**
 * Resolves in a later callback of the event loop, so after unhandled rejections have been dealt with. Booking
 * callbacks for the `expected` calls at once saves a turn of the loop for each. One caller may wait at a time.
 */
export function nextCallback(expected: number): Promise<void> {
  if (booked === 0) for (; booked < Math.min(expected, MOST_AHEAD); booked++) setImmediate(onCallback);
  return new Promise((resolve) => {
    wake = resolve;
  });
}

function onCallback(): void {
  booked--;
  wake?.();
  wake = undefined;
}
