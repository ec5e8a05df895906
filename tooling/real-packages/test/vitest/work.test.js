import * as pglite from "@electric-sql/pglite";
import { afterAll as after, beforeAll as before, test } from "vitest";
import work from "../../suite/work.cjs";

work(test, { before, after }, pglite);
