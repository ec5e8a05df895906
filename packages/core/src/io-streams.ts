// The iterators of Node's and the web's streams close only after a pending read, which a silent peer never answers.

/** An iterator whose `return` closes the stream at once, or `undefined` if `source` is no such stream. */
export function iterateStream<T>(source: object): AsyncIterator<T> | undefined {
  const { getReader, pipe, destroy, method } = source as Record<string, unknown>;
  if (typeof getReader === "function") return iterateWeb((source as WebStream<T>).getReader());
  // Destroying a server's request would take the response with it. Node's own iterator spares that.
  const isNodeStream = typeof pipe === "function" && typeof destroy === "function" && typeof method !== "string";
  return isNodeStream && Symbol.asyncIterator in source ? iterateNode(source as NodeStream<T>) : undefined;
}

interface NodeStream<T> extends AsyncIterable<T> {
  destroy(): void;
}

interface WebStream<T> {
  getReader(): WebReader<T>;
}

interface WebReader<T> {
  read(): Promise<IteratorResult<T>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

function iterateNode<T>(stream: NodeStream<T>): AsyncIterator<T> {
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async return() {
      stream.destroy();
      return iterator.return?.() ?? DONE;
    },
  };
}

function iterateWeb<T>(reader: WebReader<T>): AsyncIterator<T> {
  return {
    async next() {
      let step: IteratorResult<T> = DONE;
      try {
        step = await reader.read();
        return step;
      } finally {
        if (step.done) reader.releaseLock();
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return DONE;
    },
  };
}
