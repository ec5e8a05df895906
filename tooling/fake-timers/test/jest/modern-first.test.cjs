const { defineFakedFirst, jestFakes } = require("../../suite/index.cjs");

defineFakedFirst({ describe, test }, () => require("@ec/scheduler"), jestFakes(jest), "Jest's modern");
