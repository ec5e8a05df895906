import { describe, mock, test } from "node:test";
import { defineFakedFirst, nodeFakes } from "../../suite/index.cjs";

defineFakedFirst({ describe, test }, () => import("@ec/scheduler"), nodeFakes(mock), "node:test's, all");
