require("../../suite/mocks.cjs").nock(test, { after: afterAll });
