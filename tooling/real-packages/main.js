// node main.js [vitest] [jest] [node]: runs the suite under each test runner, without and with @ec/testkit/register.
import { chosenRunners, runSuite } from "@ec/test-support/runners";

const optionsFor = (registers) => ({
  // PGlite uses import().
  jest: { flags: ["--experimental-vm-modules"], args: ["--maxWorkers=2"] },
  node: {
    flags: [...(registers ? ["--import=@ec/testkit/register"] : []), "--import=tsx"],
    args: ["--test-concurrency=2", "--test-timeout=300000", "--test-reporter=spec"],
  },
});

for (const runner of chosenRunners()) {
  for (const registers of [false, true]) {
    console.log(`\nReal packages under ${runner}, ${registers ? "with" : "without"} register`);
    const env = { EC_REGISTER: registers ? "1" : "" };
    runSuite(import.meta.dirname, runner, { ...optionsFor(registers)[runner], env });
  }
}
