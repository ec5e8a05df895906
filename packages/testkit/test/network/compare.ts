// Runs one program on real loopback sockets and inside a run, and compares what each side of it saw.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "@ec/testkit";
import { expect, vi } from "vitest";

const SOCKET_EVENTS = "connect ready secureConnect data end finish drain timeout error close".split(" ");
const MOST_RUNS = 150;
const REAL_TRIES = 5;

export const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
export const turn = () => new Promise((resolve) => setImmediate(resolve));
/** Unlike `once`, it neither rejects nor listens for errors. */
export const event = (emitter, name) => new Promise((resolve) => emitter.once(name, resolve));
export const closed = (...emitters) => Promise.all(emitters.map((each) => event(each, "close")));

/** Until what is on its way has arrived. Several short sleeps, since a stalled process would sleep through a long one. */
export async function settle() {
  for (let round = 0; round < 8; round++) await sleep(2);
}

function show(value) {
  if (value instanceof Error) return `${value.name}(${value.message}) ${JSON.stringify(Object.entries(value).sort())}`;
  if (value instanceof Uint8Array) return value.length > 200 ? `${value.length} bytes` : String(value);
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** What a program is given. */
class Stage {
  sides = {};
  open = [];
  ports = new Set();
  isOver = false;

  constructor(folder) {
    this.path = join(folder, "s");
  }

  log = (side, ...values) => {
    if (this.isOver) return;
    this.sides[side] ??= [];
    this.sides[side].push(values.map(show).join(" "));
  };

  /** Logs the events of `emitter`. It listens for data only if that is named. */
  watch = (side, emitter, names = SOCKET_EVENTS) => {
    const isPlain = (value) => typeof value !== "object" || value instanceof Error || value instanceof Uint8Array;
    for (const name of names) emitter.on(name, (...values) => this.log(side, name, ...values.filter(isPlain)));
    this.open.push(emitter);
    return emitter;
  };

  /** Logs the next tick, microtask and immediate, to show where in a turn the events fall. */
  mark = (side) => {
    process.nextTick(this.log, side, "(tick)");
    queueMicrotask(() => this.log(side, "(microtask)"));
    setImmediate(this.log, side, "(immediate)");
  };

  listen = async (server, where = { port: 0, host: "127.0.0.1" }) => {
    this.open.push(server.on("connection", (socket) => this.open.push(socket)));
    await once(server.listen(where), "listening");
    if (where.path) return where;
    this.ports.add(server.address().port);
    return { port: server.address().port, host: "127.0.0.1" };
  };

  /** A connection whose two ends are watched. An end that is `deaf` has no listener for data. */
  pair = async ({ client: dialling, server: listening, deaf = "", isUnix = false } = {}) => {
    const names = (side) => SOCKET_EVENTS.filter((name) => name !== "data" || !deaf.includes(side));
    const server = net.createServer(listening, (socket) => this.watch("peer", socket, names("peer")));
    const at = await this.listen(server, isUnix ? { path: this.path } : undefined);
    const client = this.watch("client", net.connect({ ...at, ...dialling }), names("client"));
    const [peer] = await Promise.all([event(server, "connection"), event(client, "connect")]);
    await turn();
    return { client, peer, server, at };
  };

  async play(program) {
    try {
      await program(this);
    } finally {
      this.isOver = true;
      for (const each of this.open) each instanceof net.Server ? each.close() : each.on("error", String).destroy?.();
    }
    const text = JSON.stringify(Object.fromEntries(Object.entries(this.sides).sort())).replaceAll(this.path, "PATH");
    return JSON.parse(text.replace(/\b\d{4,5}\b/g, (number) => (this.ports.has(Number(number)) ? "PORT" : number)));
  }
}

/**
 * The plainest schedule must give what Node usually does, and the search must reach whatever else Node did.
 * With `isOnly`, Node has one way to go, and no schedule may give another. Without `isUsual`, reaching is enough.
 */
export async function compare(program, { isOnly = false, isUsual = true, runs = MOST_RUNS } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ec-"));
  const printing = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    const play = () => new Stage(folder).play(program);
    const reached = [];
    const body = async () => void reached.push(await play());
    const { warnings } = await explore(body, { network: true, strategy: "exhaustive", runs });
    expect(warnings.filter((text) => !/same schedule|Math\.random/.test(text))).toEqual([]);
    const [plainest] = reached;
    expect(plainest).not.toEqual({});
    const real = [await play()];
    const isPlainest = (outcome) => JSON.stringify(outcome) === JSON.stringify(plainest);
    while (isUsual && !real.some(isPlainest) && real.length < REAL_TRIES) real.push(await play());
    if (isUsual) expect(plainest).toEqual(real.at(-1));
    else expect(reached.length).toBeLessThan(runs);
    if (reached.length < runs) for (const outcome of real) expect(reached).toContainEqual(outcome);
    if (isOnly) for (const outcome of reached) expect(outcome).toEqual(plainest);
  } finally {
    printing.mockRestore();
    rmSync(folder, { recursive: true });
  }
}
