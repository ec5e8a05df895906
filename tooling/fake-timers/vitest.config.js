import shared from "@ec/vitest-config";

export default { test: { ...shared.test, include: ["test/vitest/*.test.js"] } };
