import { vi } from "vitest";

const realSetTimeout = setTimeout;
const realTurn = () => new Promise((resolve) => (globalThis.setImmediate ?? realSetTimeout)(resolve));

/** Host timers and a clock under the test's control. `errorOf` says by how much a timer misses its time. */
export function injectTimers(errorOf = (_millis) => 0) {
  const pending = new Set();
  let now = 5000;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  vi.stubGlobal("setTimeout", (fire, millis) => {
    const timer = { fire, at: now + (millis > 2 ** 31 - 1 ? 1 : millis) + errorOf(millis) };
    pending.add(timer);
    return timer;
  });
  vi.stubGlobal("clearTimeout", (timer) => pending.delete(timer));
  return {
    pending,
    elapsed: () => now - 5000,
    /** The event loop is blocked for this long. */
    block(millis) {
      now += millis;
    },
    async pass(millis) {
      const end = now + millis;
      for (;;) {
        await realTurn();
        const [next] = [...pending].sort((a, b) => a.at - b.at);
        if (next === undefined || next.at > end) break;
        pending.delete(next);
        now = Math.max(now, next.at);
        next.fire();
      }
      now = end;
    },
    restore() {
      clock.mockRestore();
      vi.unstubAllGlobals();
    },
  };
}
