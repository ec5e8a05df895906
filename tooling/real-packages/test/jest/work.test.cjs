require("../../suite/work.cjs")(test, { before: beforeAll, after: afterAll }, require("@electric-sql/pglite"));
