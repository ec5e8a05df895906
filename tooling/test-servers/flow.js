/** One direction of a proxied connection. Bytes and the sender's end pass in order, unless something stops them. */
export class Flow {
  /** Functions that deliver, and the holds between them. */
  #queue = [];
  #wasDelayed = false;
  #isSilent;

  constructor(from, to, isSilent, inspect = () => {}) {
    this.#isSilent = isSilent;
    from.on("data", (bytes) => {
      inspect(bytes);
      for (const entry of this.#queue) entry.onHeld?.();
      this.#add(() => to.writable && to.write(bytes));
    });
    from.on("end", () => this.#add(() => to.end()));
    // A reset could overtake the bytes that were kept for the receiver.
    from.on("error", () => this.#add(() => (this.#wasDelayed ? to.end() : reset(to))));
  }

  /** What comes from now on waits for `hold.isReleased`. */
  block(hold) {
    this.#queue.push(hold);
  }

  deliver() {
    while (this.#queue.length > 0 && !this.#isSilent()) {
      const [next] = this.#queue;
      if (typeof next === "function") next();
      else if (!next.isReleased) break;
      this.#queue.shift();
    }
    if (this.#queue.length > 0) this.#wasDelayed = true;
  }

  #add(delivery) {
    this.#queue.push(delivery);
    this.deliver();
  }
}

export function reset(socket) {
  // Node puts off the reset of a socket that is connecting, and fails that of one that is shutting down.
  if (socket.destroyed || socket.connecting || socket.writableEnded) socket.destroy();
  else socket.resetAndDestroy();
}
