import { createRequire } from "node:module";
import { describe, test, vi } from "vitest";

const { defineFakedFirst, vitestFakes } = createRequire(import.meta.url)("../../suite/index.cjs");

defineFakedFirst({ describe, test }, () => import("@ec/scheduler"), vitestFakes(vi), "Vitest's without performance");
