require("../../suite/http.cjs")(test, { before: beforeAll, after: afterAll });
