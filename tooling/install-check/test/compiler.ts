import { createRequire } from "node:module";
import { join } from "node:path";

export const ts = createRequire(import.meta.url)("typescript");

const BASE = { strict: true, noEmit: true, skipLibCheck: false, target: "es2022", module: "nodenext" };
export const NODE = { ...BASE, lib: ["es2022"], types: ["node"] };
export const BROWSER = { ...BASE, lib: ["es2022", "dom"], types: [] };

export function compile(project, files, settings) {
  for (const [name, source] of Object.entries(files)) project.write(name, source);
  const config = { compilerOptions: settings, files: Object.keys(files) };
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    project.folder,
    {},
    join(project.folder, "tsconfig.json"),
  );
  return ts.createProgram(fileNames, options);
}

export function errorsOf(program) {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place =
      file && `${file.fileName.split("node_modules/").at(-1)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
