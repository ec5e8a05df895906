import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Flow, reset } from "./flow.js";

const SOCKETS = { allowHalfOpen: true, noDelay: true };

/** A loopback TCP proxy in this process, to the host and port of `url`. */
export async function startProxy(url) {
  const through = new URL(url);
  if (through.port === "") throw new RangeError("url must name a port.");
  const target = { host: through.hostname.replace(/^\[|\]$/g, ""), port: Number(through.port), ...SOCKETS };
  const connections = new Set();
  /** The holds that no request has matched yet. */
  const armed = new Set();
  let isRefusing = false;
  let isSilent = false;
  let closing;

  function accept(client) {
    if (isRefusing) return reset(client.on("error", () => {}));
    const sockets = [client, connect(target)];
    const inspect = (bytes) => {
      for (const hold of armed) hold.offer(bytes, connection);
    };
    const connection = {
      request: new Flow(sockets[0], sockets[1], () => isSilent, inspect),
      reply: new Flow(sockets[1], sockets[0], () => isSilent),
      reset() {
        connections.delete(connection);
        sockets.forEach(reset);
      },
    };
    connections.add(connection);
    for (const socket of sockets) {
      socket.on("close", () => sockets.every(({ destroyed }) => destroyed) && connections.delete(connection));
    }
  }

  function cut() {
    for (const connection of connections) connection.reset();
  }

  const server = createServer(SOCKETS, accept).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  through.host = `127.0.0.1:${port}`;

  return {
    url: through.href,
    port,
    /** How many connections are open now, on either side. */
    get connectionCount() {
      return connections.size;
    },
    /** Resets the present connections, on both sides. */
    cut,
    /** Whether new connections are reset. */
    refuse(shouldRefuse = true) {
      isRefusing = shouldRefuse;
    },
    /** Present and new connections pass nothing either way, not even that one side has closed. */
    silence() {
      isSilent = true;
    },
    /** Ends `refuse` and `silence`, and delivers what the silence kept back. A hold lasts until its own end. */
    restore() {
      isRefusing = false;
      isSilent = false;
      for (const { request, reply } of connections) for (const flow of [request, reply]) flow.deliver();
    },
    /**
     * Waits for the first chunk of a request that `when` accepts. On that connection it then holds back either that
     * chunk and the later ones, or the replies from then on. `held` resolves when a first chunk is held back, so for
     * "reply" the server has answered. `release` delivers; `drop` discards, and resets the connection.
     */
    hold: (options) => arm(armed, options),
    close() {
      closing ??= new Promise((resolve) => server.close(() => resolve()));
      cut();
      return closing;
    },
  };
}

function arm(armed, { direction, when }) {
  if (direction !== "request" && direction !== "reply") {
    throw new RangeError(`direction must be "request" or "reply"; got ${direction}.`);
  }
  if (typeof when !== "function") throw new TypeError(`when must be a function; got ${typeof when}.`);
  let caught;
  const hold = {
    isReleased: false,
    offer(bytes, connection) {
      if (!when(bytes)) return;
      armed.delete(hold);
      caught = connection;
      connection[direction].block(hold);
    },
  };
  armed.add(hold);
  return {
    held: new Promise((resolve) => {
      hold.onHeld = resolve;
    }),
    release() {
      armed.delete(hold);
      hold.isReleased = true;
      caught?.[direction].deliver();
    },
    drop() {
      armed.delete(hold);
      caught?.reset();
    },
  };
}
