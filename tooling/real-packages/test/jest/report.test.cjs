require("../../suite/report.cjs")(test, require("../../suite/race.ts"));
