import { execFile } from "node:child_process";

/** Runs a program to its end. */
export function runProgram(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { timeout: 50_000, maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout: stdout.trim(), stderr: stderr.trim() }),
    );
  });
}

// The package manager that runs a check must not leak its settings, or its view of the workspace, into a project.
const isOurs = ([name]) => /^(npm_(package|lifecycle|command)|pnpm_|NODE_PATH$|VITEST|INIT_CWD$)/i.test(name);

/** Runs a program in `cwd` as if outside this workspace. Gives its output, or throws that if it fails. */
export async function runIsolated(cwd, command, ...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter((entry) => !isOurs(entry)));
  const { code, stdout, stderr } = await runProgram(command, args, { cwd, env, timeout: 900_000 });
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${code}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs an ES module, given as text, in a process of its own. */
export function runScript(source, flags = []) {
  const asModule = process.versions.bun ? [] : ["--input-type=module"];
  return runProgram(process.execPath, [...flags, ...asModule, "-e", source]);
}

/** By how many megabytes the live heap grows between the first and the last call of `measure()` in `source`. */
export async function heapGrowth(source) {
  const prelude = `
    const sizes = [];
    const measure = () => { globalThis.Bun ? Bun.gc(true) : gc(); sizes.push(process.memoryUsage().heapUsed); };`;
  const script = `${prelude}\n${source}\nconsole.log(String((sizes.at(-1) - sizes[0]) / 1e6));`;
  const { code, stdout, stderr } = await runScript(script, ["--expose-gc"]);
  if (code !== 0) throw new Error(`the script ended with ${code}\n${stderr}`);
  return Number(stdout);
}
