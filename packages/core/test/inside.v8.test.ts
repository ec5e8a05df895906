import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";

const source = fileURLToPath(new URL("../src", import.meta.url));

test("core's folders import one way", () => {
  const layers = [".", "time", "host", "blocking", "future", "contexts", "channels"];
  const layerOf = (file) => layers.indexOf(file.includes(sep) ? file.split(sep)[0] : ".");
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!^index|^internal)\.ts$/.test(file));
  const upwards = files.flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]+)"/g)]
      .filter(([, path]) => layerOf(file) === -1 || layerOf(join(file, "..", path)) > layerOf(file))
      .map(([, path]) => `${file} imports ${path}`),
  );
  expect([files.length > 30, upwards]).toEqual([true, []]);
});

test("the seam exports each of its names by name", () => {
  const text = readFileSync(join(source, "internal.ts"), "utf8");
  expect(text).not.toContain("*");
});

test("async hooks that are enabled in the middle of a batch are followed", async () => {
  const { stdout } = await runScript(`
    import { createHook, executionAsyncId } from "node:async_hooks";
    import { Future } from "@ec/core";
    const born = new Set();
    let chain = Future.unit;
    for (let n = 0; n < 20; n++) chain = chain.map(String);
    const wasSeen = chain.flatMap(() => {
      createHook({ init: (id) => born.add(id) }).enable();
      return Future.of(() => born.has(executionAsyncId()));
    });
    console.log(String(await wasSeen));`);
  expect(stdout).toBe("true");
});
