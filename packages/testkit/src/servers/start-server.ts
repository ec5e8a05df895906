import { freePort } from "./free-port.js";
import type { Keeper, Program } from "./keeper.js";

const ATTEMPTS = 5;

/**
 * Starts a server on a free loopback port, which it returns once the server has printed its `readyText`. If the program
 * cannot be started, the error has a `code` such as "ENOENT".
 */
export async function startServer(
  keeper: Keeper,
  programFor: (port: number) => Program & { readonly readyText: string },
): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const program = programFor(port);
    const { isReady, output, code } = await keeper.run(program);
    if (isReady) return port;
    if (attempt === ATTEMPTS || !/address already in use/i.test(output)) {
      throw Object.assign(new Error(`${program.command} did not start: ${output.trim()}`), { code });
    }
  }
}
