/**
 * What a supervisor's process runs. It is text, so that no bundler or coverage tool rewrites it. It undoes its orders,
 * the last first, when it is told to or when its channel closes, as it does however the parent ends.
 */
export const SUPERVISOR_PROGRAM = `
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const undo = [];
const running = new Map();
const tell = (message) => new Promise((sent) => (process.connected ? process.send(message, sent) : sent()));

function launch({ command, args, cwd, env, uid, gid }, onOutput) {
  const child = spawn(command, args, { cwd, env, uid, gid, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
  let output = "";
  const hear = (text) => onOutput((output = (output + text).slice(-8000)));
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding("utf8").on("data", hear);
  const ended = new Promise((resolve) => {
    child.on("error", ({ message, code }) => resolve({ status: null, output: message, code }));
    child.on("close", (status) => resolve({ status, output }));
  });
  return { child, ended };
}

const orders = {
  folder({ prefix, uid, gid }) {
    const path = fs.mkdtempSync(prefix);
    undo.push(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 5 }));
    if (uid !== undefined) fs.chownSync(path, uid, gid);
    return path;
  },
  run(program) {
    return new Promise((resolve) => {
      const { readyText, stopSignal = "SIGTERM" } = program;
      const { child, ended } = launch(program, (output) => {
        if (readyText !== undefined && output.includes(readyText)) resolve({ isReady: true, status: null, output, pid });
      });
      const { pid } = child;
      running.set(pid, { child, ended });
      ended.then((outcome) => resolve({ isReady: false, ...outcome }));
      undo.push(async () => {
        child.kill(stopSignal);
        const timer = setTimeout(() => child.kill("SIGKILL"), 5000);
        await ended;
        clearTimeout(timer);
      });
    });
  },
  async stop({ pid, signal }) {
    const { child, ended } = running.get(pid);
    child.kill(signal);
    await ended;
  },
  atEnd(program) {
    undo.push(async () => {
      const { child, ended } = launch(program, () => {});
      const timer = setTimeout(() => child.kill("SIGKILL"), 60000);
      const { status, output } = await ended;
      clearTimeout(timer);
      if (status !== 0) throw new Error(output.trim() || "the program that cleans up did not finish");
    });
  },
  close: () => finish(),
};

let finishing;
function finish() {
  finishing ??= (async () => {
    const errors = [];
    while (undo.length > 0) await (async () => undo.pop()())().catch((error) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  })();
  return finishing;
}

const leave = () => finish().catch(() => {}).then(() => process.exit());
for (const event of ["disconnect", "SIGINT", "SIGTERM", "SIGHUP"]) process.on(event, leave);
process.on("message", async ({ id, order, input }) => {
  try {
    await tell({ id, value: await orders[order](input) });
  } catch (error) {
    await tell({ id, error: error.message });
  }
  if (order === "close") process.exit();
});
`;
