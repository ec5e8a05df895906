import { afterAll, beforeAll, describe } from "vitest";
import { programs, startService } from "./fixtures/ec2/postgres-programs.js";
import { testReplays } from "./fixtures/ec2/replays.js";

let db;
beforeAll(async () => {
  db = await startService();
}, 60_000);
afterAll(() => db?.close());

describe("stored ec2 tokens of Postgres", () => testReplays("postgres", programs, () => db));
