const LONGEST = 2000;

/** Puts the bytes that arrive at one socket into words. It knows HTTP/1, and otherwise tells text from binary. */
export function describeTraffic(): (bytes: Buffer) => string | undefined {
  let isChunked = false;
  return (bytes) => {
    const text = bytes.toString("utf8", 0, 8 * LONGEST);
    const [head = "", first] = /^(?:([A-Z]+ \S+) HTTP\/1\.\d|HTTP\/1\.\d .*)\r\n(?:.+\r\n)*\r\n/.exec(text) ?? [];
    if (head !== "") isChunked = /^transfer-encoding:.*chunked/im.test(head);
    const rest = text.slice(head.length);
    const body = isChunked ? rest.replace(/(?:^|\r\n)[\da-f]+\r\n|\r\n$/g, "").trim() : rest;
    const content = /[^\P{Cc}\s]|\uFFFD/u.test(body) ? `<${bytes.length - head.length} bytes>` : body.slice(0, LONGEST);
    const line = first ?? head.slice("HTTP/1.1 ".length, head.indexOf("\r"));
    return `${line} ${content}`.trim() || undefined;
  };
}
