import { createRequire } from "node:module";
import * as scheduler from "@ec/scheduler";
import * as sequential from "@ec/sequential";
import { describe, test, vi } from "vitest";

const { defineSuite, vitestFakes } = createRequire(import.meta.url)("../../suite/index.cjs");

defineSuite({ describe, test }, { ...scheduler, ...sequential }, vitestFakes(vi));
