// An example is a ```ts or ```js block. `expression; // => value` is checked, and a block whose first line is `// name.ts` is a
// file for the other blocks of its page to import.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function filesIn(folder, ending) {
  const names = readdirSync(join(ROOT, folder), { recursive: true });
  return names.filter((name) => name.endsWith(ending)).map((name) => join(folder, name));
}

const packages = readdirSync(join(ROOT, "packages")).map((name) => join("packages", name));

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...filesIn("docs", ".md"),
  ...packages.map((folder) => join(folder, "README.md")),
];

export function findExamples() {
  return [...pages, ...packages.flatMap((folder) => filesIn(join(folder, "src"), ".ts"))].flatMap((source) => {
    const written = readFileSync(join(ROOT, source), "utf8");
    const text = source.endsWith(".ts") ? written.replace(/^ *\* ?/gm, "") : written;
    return [...text.matchAll(/^```([jt]s)\r?\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
      const line = text.slice(0, index).split("\n").length;
      const name = code.match(/^\/\/ ([\w-]+\.[jt]s)\r?\n/)?.[1];
      return {
        source,
        line,
        code,
        file: join(source.replace(/\W/g, "-"), name ?? `line-${line}.${language}`),
        isModule: !!name,
      };
    });
  });
}

export function withAssertions(code) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1assertEqual($2, $3);");
  if (checked.includes("// =>")) throw new Error('"// =>" must follow a whole expression and its semicolon');
  return `import { deepStrictEqual as assertEqual } from "node:assert";\n${checked}`;
}
