import { builtin } from "@ec/core/internal";

export interface Dispatcher {
  dispatch(options: unknown, handler: object): boolean;
  destroy(): Promise<void>;
}

export type AgentClass = new (options?: object) => Dispatcher;

/** The global dispatchers of `fetch` and undici. Another kind than the plain agent, such as a mock, is left out. */
export function globalAgents(): Dispatcher[] {
  // Reading `Response` loads Node's undici. Under Jest that lives in another realm.
  const main = builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("(globalThis.Response, globalThis)");
  const found = [main, globalThis].flatMap((realm) =>
    [1, 2].map((version) => realm[Symbol.for(`undici.globalDispatcher.${version}`)]),
  );
  return [...new Set(found)].filter((agent) => agent?.constructor.name === "Agent");
}

let warm: Promise<unknown> | undefined;

/**
 * undici starts to compile its parser as it loads, outside any run, and the first runs would race with that. A request
 * on a stream that leads nowhere shows when it is done.
 */
export function warmUpUndici(): Promise<unknown> {
  warm ??= Promise.all(globalAgents().map((agent) => warmUp(agent.constructor as AgentClass)));
  return warm;
}

async function warmUp(Agent: AgentClass): Promise<void> {
  const { Duplex } = builtin("node:stream") as typeof import("node:stream");
  const ignore = (): void => {};
  const nowhere = Object.assign(new Duplex({ read: ignore, write: ignore }), { ref: ignore, unref: ignore });
  const connect = (_: unknown, done: (error: null, socket: unknown) => void): void =>
    process.nextTick(done, null, nowhere);
  const agent = new Agent({ connect, headersTimeout: 0 });
  await new Promise((resolve) => {
    const old = { onConnect: resolve, onError: resolve, onHeaders: ignore, onData: ignore, onComplete: ignore };
    agent.dispatch(
      { origin: "http://localhost", path: "/", method: "GET" },
      { ...old, onRequestStart: resolve, onResponseError: resolve },
    );
  });
  await agent.destroy();
}
