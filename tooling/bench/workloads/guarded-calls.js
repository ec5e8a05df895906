const one = async () => 1;

function allAtOnce(call) {
  return async (size) => (await Promise.all(Array.from({ length: size }, call))).reduce((sum, result) => sum + result);
}

export const guardedCalls = {
  title: "1,000 calls at once, each in a limit of 10 around `retry` around `timeout`",
  size: 1000,
  floors: { "p-limit, p-retry, p-timeout": 1.5 },
  contestants: {
    async "@ec"() {
      const { retry, timeout } = await import("@ec/scheduler");
      const limit = new (await import("@ec/sequential")).BoundedExecutionContext(10);
      return allAtOnce(() => limit.run(() => retry(() => timeout(one(), 1000), { maxAttempts: 3 })));
    },
    async "p-limit, p-retry, p-timeout"() {
      const { default: pRetry } = await import("p-retry");
      const { default: pTimeout } = await import("p-timeout");
      const limit = (await import("p-limit")).default(10);
      return allAtOnce(() => limit(() => pRetry(() => pTimeout(one(), { milliseconds: 1000 }), { retries: 2 })));
    },
  },
};
