const { defineSuite, jestFakes } = require("../../suite/index.cjs");

jest.useFakeTimers();
const api = { ...require("@ec/scheduler"), ...require("@ec/sequential") };
jest.useRealTimers();

defineSuite({ describe, test }, api, jestFakes(jest));
