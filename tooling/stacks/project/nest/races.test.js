const { test } = require("node:test");

require("../verdicts.cjs")(test, require.resolve("./scenario.cjs"));
