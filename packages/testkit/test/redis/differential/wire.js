// A client that keeps what libraries drop: the type of each value, and pushed messages in their place among replies.
import { once } from "node:events";
import { connect } from "node:net";

/** A value is a text that starts with its type, or an array whose first item is. */
function parse(text, start) {
  const lineEnd = text.indexOf("\r\n", start);
  if (lineEnd === -1) return undefined;
  const [type, head] = [text[start], text.slice(start + 1, lineEnd)];
  let end = lineEnd + 2;
  if (!"$=*~>%".includes(type) || head === "-1") return { value: type + head, end };
  if ("$=".includes(type)) {
    const last = end + Number(head);
    return last + 2 > text.length ? undefined : { value: `${type} ${text.slice(end, last)}`, end: last + 2 };
  }
  const value = [type];
  while (value.length <= head * (type === "%" ? 2 : 1)) {
    const item = parse(text, end);
    if (item === undefined) return undefined;
    value.push(item.value);
    end = item.end;
  }
  return { value, end };
}

const isMessage = (value) => Array.isArray(value) && /^\$ (p?message|invalidate)$/.test(value[1]);

/** `send` takes words, or a text to split, and gives the reply. `heard` has replies and messages as they came. */
export async function open(url, resp) {
  const { hostname, port } = new URL(url);
  const socket = connect({ host: hostname, port, noDelay: true }).setEncoding("latin1");
  const [heard, waiting] = [[], []];
  let text = "";
  socket.on("data", (more) => {
    text += more;
    for (let next = parse(text, 0); next !== undefined; next = parse(text, 0)) {
      text = text.slice(next.end);
      heard.push(next.value);
      if (!isMessage(next.value)) waiting.shift()(next.value);
    }
  });
  const send = (command) => {
    const words = Array.isArray(command) ? command.map(String) : command.split(" ");
    socket.write(`*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join("")}`, "latin1");
    return new Promise((resolve) => waiting.push(resolve));
  };
  await send(`HELLO ${resp}`);
  heard.length = 0;
  return { send, heard, close: () => once(socket.end(), "close") };
}
