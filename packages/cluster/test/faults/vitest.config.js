// These take minutes and need redis-server and PgBouncer, so they are named apart from the tests of `pnpm test`.
import shared from "@ec/vitest-config";

export default {
  test: { ...shared.test, include: ["test/faults/*.faults.ts"], fileParallelism: false, hookTimeout: 60_000 },
};
