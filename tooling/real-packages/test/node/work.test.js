import { after, before, test } from "node:test";
import * as pglite from "@electric-sql/pglite";
import work from "../../suite/work.cjs";

work(test, { before, after }, pglite);
