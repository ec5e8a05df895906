// Draws docs/timeline.png: the page that ExploreError.toHTML() gives for a lost update.
import { join } from "node:path";
import { chromiumOptions } from "@ec/runtimes";
import { explore } from "@ec/testkit";
import { chromium } from "playwright";
import { ROOT } from "./examples.js";

async function depositAndBonus(sim) {
  let balance = 0;
  const write = (amount) => {
    balance = amount;
  };
  const db = sim.wrap({ read: () => balance, write }, { name: "db" });
  const add = async (amount) => db.write((await db.read()) + amount);
  const bonus = async () => {
    await sim.io("load the customer");
    await sim.io("check the bonus rules");
    await add(5);
  };
  await Promise.all([add(10), bonus()]);
  if (balance !== 15) throw new Error(`the balance is ${balance}, not 15`);
}

const error = await explore(depositAndBonus, { seed: "docs" }).catch((thrown) => thrown);
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 760, height: 300 }, deviceScaleFactor: 1.5 });
await page.setContent(error.toHTML());
await page.screenshot({ path: join(ROOT, "docs", "timeline.png"), fullPage: true });
await browser.close();
