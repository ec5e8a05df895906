import { fixedRate, retry, timeout } from "@ec/scheduler";

export type Load = (signal: AbortSignal) => Promise<string>;

/** Loads a status each second until `signal` aborts. Slow and failed loads are tried again. */
export async function poll(load: Load, log: (line: string) => void, signal: AbortSignal): Promise<void> {
  try {
    for await (const _ of fixedRate("1s", { signal })) {
      const status = retry(() => timeout(load, "200ms", { signal }), {
        maxAttempts: 3,
        delay: "50ms",
        signal,
        onRetry: ({ attempt, error, wait }) => log(`attempt ${attempt} failed (${error}); again in ${wait.format()}`),
      });
      log(await status.catch((error) => (signal.aborted ? Promise.reject(error) : `down (${error})`)));
    }
  } catch (error) {
    if (error !== signal.reason) throw error;
    log("stopped");
  }
}
