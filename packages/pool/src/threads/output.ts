/** Takes over a stream. Node's own forwarding needs both event loops to turn, and loses what is unsent at an exit. */
export function redirect(stream: NodeJS.WriteStream, send: (chunk: string | Uint8Array) => void): void {
  const write = stream.write.bind(stream);
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const [encoding] = rest;
    const data =
      typeof chunk === "string" && typeof encoding === "string"
        ? Buffer.from(chunk, encoding as BufferEncoding)
        : chunk;
    if (typeof data === "string") send(data);
    // A view would be sent with the whole of its buffer.
    else if (ArrayBuffer.isView(data)) send(new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice());
    // The stream knows what to throw.
    else return write(chunk);
    const callback = rest.at(-1);
    if (typeof callback === "function") process.nextTick(callback, null);
    return true;
  };
}
