import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runIsolated } from "@ec/test-support/node";
import { inject } from "vitest";

export const tarball = (name) => join(inject("scratch"), `ec-${name}.tgz`);

/** An empty folder to work in. */
export function createFolder() {
  const folder = mkdtempSync(join(inject("scratch"), "project-"));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const run = (command, ...args) => runIsolated(folder, command, ...args);
  function node(name, source) {
    write(name, source);
    return run(process.execPath, name);
  }
  return { folder, write, run, node };
}

export async function createProject(names, devDependencies = []) {
  const project = createFolder();
  project.write("package.json", '{ "name": "app", "private": true }');
  const install = (...args) => project.run("npm", "install", "--no-audit", "--no-fund", ...args);
  await install(...names.map(tarball));
  if (devDependencies.length > 0) await install("--save-dev", ...devDependencies);
  return project;
}

/** The same program as an ES module and as CommonJS. */
export async function runBothWays(project, imports, body) {
  const lines = (line) => Object.entries(imports).map(([from, names]) => line(`{ ${names} }`, `"${from}"`));
  const main = `(async () => { ${body} })();`;
  return [
    await project.node("main.mjs", [...lines((names, from) => `import ${names} from ${from};`), main].join("\n")),
    await project.node("main.cjs", [...lines((names, from) => `const ${names} = require(${from});`), main].join("\n")),
  ];
}
