/** @jest-environment jsdom */
require("../../suite/react.cjs")(test);
