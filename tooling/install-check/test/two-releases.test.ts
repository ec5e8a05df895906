// An app's dependencies can bring two releases into one process.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runScript } from "@ec/test-support/node";
import { installedRelease, RELEASES } from "@ec/test-support/releases";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject } from "./project.js";
import { scenarios, scenariosOfTheNew } from "./two-releases.scenarios.js";

const SCENARIOS = new URL("./two-releases.scenarios.js", import.meta.url);
const NAMES = ["duration", "core", "sequential", "scheduler", "pool", "testkit"];
const urls = {};

function entryOf(folder) {
  writeFileSync(join(folder, "all.mjs"), NAMES.map((name) => `export * from "@ec/${name}";`).join("\n"));
  return pathToFileURL(join(folder, "all.mjs"));
}

beforeAll(async () => {
  urls.new = entryOf((await createProject(NAMES)).folder);
});

/** The copy that is used first creates what they share. With `usedFirst` undefined, the scenario decides. */
async function play(call, loadOrder, usedFirst) {
  const { code, stdout, stderr } = await runScript(`
    import { scenarios, scenariosOfTheNew } from "${SCENARIOS}";
    const copies = {};
    ${loadOrder.map((name) => `copies.${name} = await import("${urls[name]}");`).join("\n")}
    if (copies.old.Future === copies.new.Future) throw new Error("the two copies are one");
    ${usedFirst ? `await copies.${usedFirst}.sleep(1).map(() => {});` : ""}
    await ${call};
    console.log("passed");`);
  // A scenario must also leave nothing that is reported, or that keeps the process alive.
  expect({ code, stdout }, stderr).toEqual({ code: 0, stdout: "passed" });
}

describe.each(RELEASES)("beside the release at %s", (commit) => {
  beforeAll(async () => {
    urls.old = entryOf(await installedRelease(commit));
  });

  describe.each([
    ["old", "new"],
    ["new", "old"],
  ])("with the %s release loaded first", (...loadOrder) => {
    describe.each([
      ["old", "new"],
      ["new", "old"],
    ])("a is %s and b is %s", (a, b) => {
      for (const name of Object.keys(scenarios)) {
        const call = `scenarios[${JSON.stringify(name)}](copies.${a}, copies.${b})`;
        test(name, () => play(call, loadOrder));
        test(`${name}, after b has been used`, () => play(call, loadOrder, b));
      }
    });

    describe.each(["old", "new"])("and the %s one used first", (usedFirst) => {
      test.each(Object.keys(scenariosOfTheNew))("%s", (name) =>
        play(`scenariosOfTheNew[${JSON.stringify(name)}](copies.old, copies.new)`, loadOrder, usedFirst),
      );
    });
  });
});
