const LONGEST = 20_000;

/** Puts the bytes that arrive at one socket into words. It knows HTTP/1, and otherwise tells text from binary. */
export function describeTraffic(): (bytes: Buffer) => string | undefined {
  let isChunked = false;
  return (bytes) => {
    const text = bytes.toString("utf8", 0, 4 * LONGEST);
    const [head = "", first] = /^(?:([A-Z]+ \S+) HTTP\/1\.\d|HTTP\/1\.\d .*)\r\n(?:.+\r\n)*\r\n/.exec(text) ?? [];
    if (head !== "") isChunked = /^transfer-encoding:.*chunked/im.test(head);
    const rest = text.slice(head.length);
    const body = isChunked ? rest.replace(/(?:^|\r\n)[\da-f]+\r\n|\r\n$/g, "").trim() : rest;
    const shown = body.length > LONGEST ? `${body.slice(0, LONGEST)}…` : body;
    const content = /[^\P{Cc}\s]|\uFFFD/u.test(shown) ? `<${bytes.length - head.length} bytes>` : shown;
    const line = first ?? head.slice("HTTP/1.1 ".length, head.indexOf("\r"));
    return `${line} ${content}`.trim() || undefined;
  };
}
