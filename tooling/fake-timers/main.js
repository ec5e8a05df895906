// node main.js [vitest] [jest] [node]: runs the suite under each test runner, on the Node that runs this file.
import { chosenRunners, runSuite } from "@ec/test-support/runners";

const ARGS = { jest: ["--runInBand"], node: ["--test-timeout=60000", "--test-reporter=dot"] };

for (const runner of chosenRunners()) {
  console.log(`\nThe fake timers of ${runner}`);
  runSuite(import.meta.dirname, runner, { args: ARGS[runner] });
}
