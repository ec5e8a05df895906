import { createRequire } from "node:module";
import { describe, test, vi } from "vitest";

const { defineSuite, vitestFakes } = createRequire(import.meta.url)("../../suite/index.cjs");

vi.useFakeTimers();
const api = { ...(await import("@ec/scheduler")), ...(await import("@ec/sequential")) };
vi.useRealTimers();

defineSuite({ describe, test }, api, vitestFakes(vi));
