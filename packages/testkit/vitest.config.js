import { availableParallelism } from "node:os";
import shared from "@ec/vitest-config";

// These tests spend much of their time waiting for servers and children, so they do not leave a core free.
export default { test: { ...shared.test, maxWorkers: availableParallelism() } };
