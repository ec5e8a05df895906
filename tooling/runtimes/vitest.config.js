// File names say where a test can run: *.v8.test.ts on Node alone, *.node.test.ts on Bun too, the rest anywhere.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import shared from "@ec/vitest-config";
import { playwright } from "@vitest/browser-playwright";
import { chromiumOptions } from "./binaries.js";

const runtime = process.env.EC_RUNTIME;
const EXCLUDED = { node: [], bun: ["**/*.v8.test.ts"], chromium: ["**/*.{v8,node}.test.ts"] };

function browser(name) {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions: chromiumOptions() }),
    instances: [{ browser: "chromium", name }],
  };
}

const name = process.env.EC_PACKAGE;

export default {
  root: fileURLToPath(new URL(`../../packages/${name}`, import.meta.url)),
  test: {
    ...shared.test,
    exclude: EXCLUDED[runtime],
    ...(name === "testkit" && runtime === "node" && { maxWorkers: availableParallelism() }),
    ...(runtime === "chromium" && { browser: browser(name) }),
  },
};
