require("../verdicts.cjs")(test, require.resolve("./scenario.cjs"));
