import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { closeServers } from "./cluster/servers.js";
import { readOptions } from "./options.js";
import { packages } from "./packages.js";
import { round, table } from "./report.js";
import { mainVariant, otherVariants } from "./turns.js";

const options = readOptions(packages);

const version = execFileSync(mainVariant().node, ["--print", "process.versions.node"], { encoding: "utf8" }).trim();
console.log(`Node ${version} with a store, ${cpus().length} × ${cpus()[0].model}, ${round(totalmem() / 2 ** 30)} GiB`);

const columns = ["Work", "@ec", "Peer", "Its figure", "Ratio", "Target"];
try {
  for (const [name, rows] of Object.entries(packages)) {
    const chosen = rows.filter((row) => options.isChosen(name, row));
    const variants = chosen.some((row) => row.hasVariants) ? Object.keys(otherVariants(options)) : [];
    const print = table(`## ${name}`, [...columns, ...variants]);
    for (const row of chosen) for (const cells of await row.measure(options)) print(cells);
  }
} finally {
  await closeServers();
}
