require("../../suite/mocks.cjs").msw(test, { before: beforeAll, after: afterAll }, require("msw"), require("msw/node"));
