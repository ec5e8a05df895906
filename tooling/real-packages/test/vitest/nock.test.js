import { afterAll as after, test } from "vitest";
import mocks from "../../suite/mocks.cjs";

mocks.nock(test, { after });
