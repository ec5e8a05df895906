import { test } from "vitest";
import * as race from "../../suite/race.ts";
import report from "../../suite/report.cjs";

report(test, race);
