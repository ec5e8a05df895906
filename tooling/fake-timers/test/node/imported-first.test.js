import { describe, mock, test } from "node:test";
import * as scheduler from "@ec/scheduler";
import * as sequential from "@ec/sequential";
import { defineSuite, nodeFakes } from "../../suite/index.cjs";

defineSuite({ describe, test }, { ...scheduler, ...sequential }, nodeFakes(mock));
