// Draws docs/timeline.png: the page that ExploreError.toHTML() gives for a race in a fastify handler.
import { join } from "node:path";
import { chromiumOptions } from "@ec/runtimes";
import { chromium } from "playwright";
import { findRace } from "../real-packages/suite/race.ts";
import { ROOT } from "./examples.js";

// The page names files from the working folder.
process.chdir(join(ROOT, "tooling", "real-packages"));
const error = await findRace("inject");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1000, height: 300 }, deviceScaleFactor: 1.5 });
await page.setContent(error.toHTML());
await page.screenshot({ path: join(ROOT, "docs", "timeline.png"), fullPage: true });
await browser.close();
