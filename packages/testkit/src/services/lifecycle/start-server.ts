import { freePort } from "./free-port.js";
import type { Program, Supervisor } from "./supervisor.js";

const ATTEMPTS = 5;

/** Let one call settle before the next. */
export interface Server {
  readonly port: number;
  /** Resolves when its processes have ended. */
  stop(signal: NodeJS.Signals): Promise<void>;
  /** Starts it again after `stop`, on the same port. */
  start(): Promise<void>;
}

/**
 * Starts a server on a free loopback port, and resolves once it has printed its `readyText`. If the program cannot be
 * started, the error has a `code` such as "ENOENT".
 */
export async function startServer(
  supervisor: Supervisor,
  programFor: (port: number) => Program & { readonly readyText: string },
): Promise<Server> {
  let pid: number | undefined;
  const launch = async (choosePort: () => number | Promise<number>): Promise<number> => {
    for (let attempt = 1; ; attempt++) {
      const port = await choosePort();
      const program = programFor(port);
      const { isReady, output, code, pid: started } = await supervisor.run(program);
      pid = started;
      if (isReady) return port;
      if (attempt === ATTEMPTS || !/address already in use/i.test(output)) {
        throw Object.assign(new Error(`${program.command} did not start: ${output.trim()}`), { code });
      }
    }
  };
  const port = await launch(freePort);
  return {
    port,
    async stop(signal) {
      if (pid !== undefined) await supervisor.stop(pid, signal);
      pid = undefined;
    },
    async start() {
      if (pid === undefined) await launch(() => port);
    },
  };
}
