import * as msw from "msw";
import * as mswNode from "msw/node";
import { afterAll as after, beforeAll as before, test } from "vitest";
import mocks from "../../suite/mocks.cjs";

mocks.msw(test, { before, after }, msw, mswNode);
