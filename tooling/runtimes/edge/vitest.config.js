import shared from "@ec/vitest-config";

export default { test: { ...shared.test, testTimeout: 30_000 } };
