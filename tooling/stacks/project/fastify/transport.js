// A pino transport, which runs in a thread. It prints the log, and sends it to a collector if there is one.
import { once } from "node:events";
import { writeFileSync, writeSync } from "node:fs";
import { connect } from "node:net";
import { Writable } from "node:stream";

export default async function transport({ port }) {
  const collector = port ? await connectTo(port) : undefined;
  return new Writable({
    write(lines, _encoding, done) {
      writeSync(1, lines);
      collector?.write(lines);
      done();
    },
  });
}

/** Leaves the outcome in the working folder, so that a test can tell that the attempt was made. */
async function connectTo(port) {
  try {
    const socket = connect(Number(port), "127.0.0.1");
    await once(socket, "connect");
    writeFileSync("transport-connected", "");
    return socket;
  } catch {
    writeFileSync("transport-refused", "");
  }
}
