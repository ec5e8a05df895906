// Kept from before the task module could fake them.
import { LONGEST_TIMEOUT } from "@ec/core/internal";

const { setTimeout, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

/** Calls `action` after `millis` of real time, and never early. Returns the way to cancel it. */
export function setAlarm(millis: number, action: () => void): () => void {
  const deadline = now() + millis;
  const arm = (wait: number): NodeJS.Timeout => setTimeout(wake, Math.min(Math.ceil(wait), LONGEST_TIMEOUT));
  let timer = arm(millis);
  function wake(): void {
    const left = deadline - now();
    if (left > 0) timer = arm(left);
    else action();
  }
  return () => clearTimeout(timer);
}
