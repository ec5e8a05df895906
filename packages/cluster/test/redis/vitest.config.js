// These need redis-server on PATH, so they are named apart from the tests of `pnpm test`.
import shared from "@ec/vitest-config";

export default { test: { ...shared.test, include: ["test/redis/*.redis.ts"] } };
