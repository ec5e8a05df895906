import { afterAll, describe } from "vitest";
import { programs, startService } from "../fixtures/ec2/redis-programs.js";
import { testReplays } from "../fixtures/ec2/replays.js";

const service = await startService();
afterAll(() => service.close());

describe("stored ec2 tokens of Redis", () => testReplays("redis", programs, () => service));
