// Draws docs/timeline.png: the page that ExploreError.toHTML() gives for a race in the middle of two long requests.
import assert from "node:assert";
import { join } from "node:path";
import { chromiumOptions } from "@ec/runtimes";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { chromium } from "playwright";
import { redeemTwice, setup } from "../../packages/testkit/test/programs/reports/shop.js";
import { ROOT } from "./examples.js";

// The page names files from the working folder.
process.chdir(join(ROOT, "packages", "testkit", "test", "programs", "reports"));
const db = await postgres({ setup });
const env = { DATABASE_URL: db.url, DRIVER: "pg.Pool", CONNECTIONS: 5, ROUNDS: 6 };
const error = await explore((sim) => redeemTwice(sim, "spawn", ["api-1", "api-2"], env), {
  services: [db],
  seed: "docs",
})
  .then(
    () => assert.fail("no race was found"),
    (failure) => failure,
  )
  .finally(() => db.close());

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1000, height: 300 }, deviceScaleFactor: 1.5 });
await page.setContent(error.toHTML());
await page.screenshot({ path: join(ROOT, "docs", "timeline.png"), fullPage: true });
await browser.close();
