import { join } from "node:path";
import { test } from "node:test";
import testVerdicts from "../verdicts.cjs";

testVerdicts(test, join(import.meta.dirname, "scenario.cjs"));
