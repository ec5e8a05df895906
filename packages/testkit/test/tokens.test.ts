import { describe } from "vitest";
import { futurePrograms } from "./fixtures/future-programs.js";
import futureTokens from "./fixtures/future-tokens.jsonl?raw";
import { hostPrograms } from "./fixtures/host-programs.js";
import hostTokens from "./fixtures/host-tokens.jsonl?raw";
import { lanePrograms } from "./fixtures/lane-programs.js";
import laneTokens from "./fixtures/lane-tokens.jsonl?raw";
import { testReplays } from "./fixtures/replays.js";
import { timePrograms } from "./fixtures/time-programs.js";
import timeTokens from "./fixtures/time-tokens.jsonl?raw";

describe("stored tokens of io, timers and choices", () => testReplays(hostPrograms, hostTokens));
describe("stored tokens of futures, channels and Await", () => testReplays(futurePrograms, futureTokens));
describe("stored tokens of lanes", () => testReplays(lanePrograms, laneTokens));
describe("stored tokens of scheduled work", () => testReplays(timePrograms, timeTokens));
