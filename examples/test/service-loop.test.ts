import { spawn } from "node:child_process";
import { once } from "node:events";
import { sleep } from "@ec/scheduler";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";
import { poll } from "../service-loop/poll.js";

test("the loop retries, gives a round up, keeps its pace and stops in the middle of a load", () =>
  simulate(async (sim) => {
    const answers = ["up", "fail", "hang", "up", "fail", "fail", "fail", "hang"];
    const load = async (signal) => {
      const answer = answers.shift();
      await sleep(answer === "hang" ? "1h" : 10, { signal });
      if (answer === "fail") throw new Error("503");
      return answer;
    };
    const lines = [];
    await poll(
      load,
      (line) => lines.push(`${sim.elapsed().toMillis()} ${line.split(" (")[0]}`),
      AbortSignal.timeout(4100),
    );
    expect(lines).toEqual([
      "1010 up",
      "2010 attempt 1 failed",
      "2260 attempt 2 failed",
      "2370 up",
      "3010 attempt 1 failed",
      "3070 attempt 2 failed",
      "3180 down",
      "4100 stopped",
    ]);
  }));

test("the real program polls its server, and stops cleanly on Ctrl-C", async () => {
  const child = spawn(process.execPath, ["--import", "tsx", "service-loop/main.ts"]);
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
    if (/^up$/m.test(output) && !child.killed) child.kill("SIGINT");
  });
  const [code] = await once(child, "close");
  expect([code, output.trim().split("\n").at(-1)]).toEqual([0, "stopped"]);
});
