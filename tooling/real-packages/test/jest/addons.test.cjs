require("../../suite/addons.cjs")(test);
