import { after, before, test } from "node:test";
import * as msw from "msw";
import * as mswNode from "msw/node";
import mocks from "../../suite/mocks.cjs";

mocks.msw(test, { before, after }, msw, mswNode);
