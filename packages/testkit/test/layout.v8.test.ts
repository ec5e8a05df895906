import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const source = fileURLToPath(new URL("../src", import.meta.url));

const FLOORS = [
  ["api"],
  ["run", "plugins"],
  ["search", "services", "globals", "real-io"],
  ["contracts", "report", "test-context"],
  ["loop"],
  ["choices", "platform"],
];

const INNER_FLOORS = {
  plugins: [["processes"], ["hosts"], ["network", "files"]],
  services: [
    ["postgres", "redis"],
    ["lifecycle", "cluster"],
  ],
};

const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  [...readFileSync(join(source, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, path]) => ({
    from: file.split(sep),
    to: join(file, "..", path).split(sep),
  })),
);

const floorOf = (floors, folder) => floors.findIndex((floor) => floor.includes(folder));
const goesDown = (floors, from, to) => floorOf(floors, from) !== -1 && floorOf(floors, to) > floorOf(floors, from);
const show = ({ from, to }) => `${from.join("/")} imports ${to.join("/")}`;

test("a folder imports only from the floors below it", () => {
  const wrong = imports.filter(({ from, to }) => {
    if (from.length === 1) return false;
    if (from[0] !== to[0]) return !goesDown(FLOORS, from[0], to[0]);
    return from[0] in INNER_FLOORS && from[1] !== to[1] && !goesDown(INNER_FLOORS[from[0]], from[1], to[1]);
  });
  expect([imports.length > 300, wrong.map(show)]).toEqual([true, []]);
});

test("only the API sees a run whole", () => {
  const importers = imports.filter(({ to }) => to[0] === "run").map(({ from }) => from[0]);
  expect([...new Set(importers)].sort()).toEqual(["api", "run"]);
});

test("only entries are at the top", () => {
  const { exports } = JSON.parse(readFileSync(join(source, "../package.json"), "utf8"));
  const entries = Object.keys(exports).filter((entry) => !entry.endsWith(".json"));
  const expected = entries.map((entry) => (entry === "." ? "index.ts" : `${entry.slice(2)}.ts`));
  expect(files.filter((file) => !file.includes(sep)).sort()).toEqual(expected.sort());
});
