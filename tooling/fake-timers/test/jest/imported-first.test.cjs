const { defineSuite, jestFakes } = require("../../suite/index.cjs");

defineSuite({ describe, test }, { ...require("@ec/scheduler"), ...require("@ec/sequential") }, jestFakes(jest));
