import { describe, mock, test } from "node:test";
import { defineSuite, nodeFakes } from "../../suite/index.cjs";

mock.timers.enable();
const api = { ...(await import("@ec/scheduler")), ...(await import("@ec/sequential")) };
mock.timers.reset();

defineSuite({ describe, test }, api, nodeFakes(mock));
