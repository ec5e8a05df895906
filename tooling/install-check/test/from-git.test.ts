// These see the last commit, not the working tree.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { NAMES, ROOT } from "../pack.js";
import { createFolder } from "./project.js";

test("the packages install from a git URL", async () => {
  const { write, run, node } = createFolder();
  const commit = await run("git", "-C", ROOT, "rev-parse", "HEAD");
  const url = (name) => `git+${pathToFileURL(join(ROOT, "."))}#${commit}&path:/packages/${name}`.replace("/#", "#");
  const needed = ["duration", "core", "sequential", "scheduler"];
  const settings = {
    overrides: Object.fromEntries(needed.map((name) => [`@ec/${name}`, url(name)])),
    onlyBuiltDependencies: [...needed, "cluster"].map((name) => `@ec/${name}@${url(name)}`),
  };
  write("package.json", '{ "name": "app", "private": true }');
  write("pnpm-workspace.yaml", JSON.stringify(settings));
  await run("pnpm", "add", url("sequential"), url("cluster"));
  const script = `
    import { Cluster, memoryStore } from "@ec/cluster";
    import { SequentialExecutionContext } from "@ec/sequential";
    const cluster = await Cluster.connect(memoryStore());
    const lane = new SequentialExecutionContext({ stallAfter: "1m" });
    console.log(await lane.run(() => cluster.sequential("one").run(() => "from git")));`;
  expect(await node("main.mjs", script)).toBe("from git");
});

test("a release bumps only what it must", async () => {
  const { folder, write, run } = createFolder();
  await run("git", "clone", "--quiet", ROOT, ".");
  const versions = () =>
    NAMES.map((name) => JSON.parse(readFileSync(join(folder, "packages", name, "package.json"), "utf8")).version);
  async function bumpedBy(name, kind, ...command) {
    const before = versions();
    write(".changeset/trial.md", `---\n"@ec/${name}": ${kind}\n---\n\nA trial.\n`);
    await run("pnpm", ...command);
    return NAMES.filter((_, index) => versions()[index] !== before[index]);
  }
  await run("pnpm", "install", "--frozen-lockfile");
  // This takes in whatever changesets are pending.
  expect(await bumpedBy("duration", "patch", "release")).toContain("duration");
  const version = ["exec", "changeset", "version"];
  expect(await bumpedBy("core", "patch", ...version)).toEqual(["core"]);
  expect(await bumpedBy("sequential", "major", ...version)).toEqual(["sequential", "cluster"]);
  expect(await bumpedBy("scheduler", "major", ...version)).toEqual(["scheduler", "testkit", "cluster"]);
});
