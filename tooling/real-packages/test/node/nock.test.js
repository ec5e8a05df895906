import { after, test } from "node:test";
import mocks from "../../suite/mocks.cjs";

mocks.nock(test, { after });
