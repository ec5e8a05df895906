// Not on Bun, which tells of an unhandled rejection later, so that more of a run happens first.
import { describe } from "vitest";
import { nodePrograms } from "./fixtures/node-programs.js";
import nodeTokens from "./fixtures/node-tokens.jsonl?raw";
import { testReplays } from "./fixtures/replays.js";

describe("stored tokens of Node's timers, ticks and stores", () => testReplays(nodePrograms, nodeTokens));
