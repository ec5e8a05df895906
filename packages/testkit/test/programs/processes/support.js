import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Writes files to a folder that goes when the test ends. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ec-spawn-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), source);
  }
  return root;
}

/** The path of a CommonJS program, in which `serve(answer, port)` starts an HTTP server. */
export function program(source) {
  const serve = `const serve = (answer, port = process.env.PORT) =>
    require("node:http").createServer(async (request, reply) => reply.end(String(await answer(request)))).listen(port);`;
  return join(project({ "main.cjs": `${serve}\n${source}` }), "main.cjs");
}

/** The body of the reply, or else the code of the error. */
export const get = (url) =>
  fetch(url).then(
    (reply) => reply.text(),
    (error) => error.cause.code,
  );
