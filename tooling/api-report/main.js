import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const ENTRIES = ["index", "internal", "postgres", "redis"];
const packages = fileURLToPath(new URL("../../packages", import.meta.url));
const shouldUpdate = process.argv.includes("--update");

function matchesReport(name, entry) {
  const folder = join(packages, name);
  const declarations = join(folder, "dist", `${entry}.d.ts`);
  if (!existsSync(declarations) && entry !== "index") return true;
  mkdirSync(join(folder, "api"), { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { tsconfigFilePath: join(folder, "tsconfig.json") },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: join(folder, "api"),
        reportTempFolder: join(folder, "node_modules", ".cache", "api"),
        includeForgottenExports: true,
      },
      // TypeDoc checks the doc comments. This is about signatures.
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
  return Extractor.invoke(config, { localBuild: shouldUpdate, printApiReportDiff: !shouldUpdate }).succeeded;
}

const changed = readdirSync(packages).flatMap((name) =>
  ENTRIES.filter((entry) => !matchesReport(name, entry)).map((entry) => `${name}/${entry}`),
);
if (changed.length > 0) {
  console.error(`The API of ${changed.join(", ")} differs from its report. If that is meant, run: pnpm api:update`);
  process.exitCode = 1;
}
