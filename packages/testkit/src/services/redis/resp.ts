// Redis's wire format, versions 2 and 3. Replies are passed on as they came, so each value keeps its bytes.

export interface Value {
  /** Its first character on the wire, such as "+", "-" or "*". */
  readonly type: string;
  readonly bytes: Buffer;
  /** Of a scalar. `undefined` for a null. */
  readonly content?: Buffer | undefined;
  /** Of an aggregate. A map's keys and values alternate. */
  readonly items?: Value[];
}

export type Word = Buffer | string | number;

const LINE_END = "\r\n";
const SCALARS = "+-:,#(_";
const BLOBS = "$=!";
const AGGREGATES = "*~>%";

export const isError = ({ type }: Value): boolean => type === "-" || type === "!";
export const textOf = (value: Value | undefined): string => value?.content?.toString() ?? "";

/** Only so much of a word can be a keyword. */
const KEYWORD_LENGTH = 24;

export function keywordsOf(words: readonly Buffer[]): string[] {
  return words.map((word) => word.toString("latin1", 0, KEYWORD_LENGTH).toUpperCase());
}

/** `undefined` for what the server would not take as an integer, such as "1.0", "+1" and "01". */
export function integerOf(keyword: string | undefined): bigint | undefined {
  if (keyword === undefined || !/^(0|-?[1-9]\d*)$/.test(keyword)) return undefined;
  const integer = BigInt(keyword);
  return BigInt.asIntN(64, integer) === integer ? integer : undefined;
}

/** A value that takes one line, such as an integer or an error. */
export function line(type: string, text: string): Value {
  return { type, bytes: Buffer.from(type + text + LINE_END, "latin1"), content: Buffer.from(text, "latin1") };
}

export function blob(text: string): Value {
  const content = Buffer.from(text);
  return { type: "$", bytes: Buffer.from(`$${content.length}${LINE_END}${text}${LINE_END}`), content };
}

export function aggregate(type: string, items: Value[]): Value {
  const head = Buffer.from(`${type}${type === "%" ? items.length / 2 : items.length}${LINE_END}`);
  return { type, bytes: Buffer.concat([head, ...items.map(({ bytes }) => bytes)]), items };
}

/** Replaces a piece of an error's text. Any other value is left alone. */
export function reworded(value: Value, from: string, to: string): Value {
  return value.type === "-" ? line("-", value.content?.toString("latin1").replaceAll(from, to) ?? "") : value;
}

export function encode(words: readonly Word[]): Buffer {
  const parts = words.flatMap((word) => {
    const bytes = Buffer.isBuffer(word) ? word : Buffer.from(String(word));
    return [Buffer.from(`$${bytes.length}${LINE_END}`), bytes, Buffer.from(LINE_END)];
  });
  return Buffer.concat([Buffer.from(`*${words.length}${LINE_END}`), ...parts]);
}

/** Cuts a stream of bytes into values, or into commands. */
export class Reader {
  private rest: Buffer = Buffer.alloc(0);

  values(bytes: Buffer): Value[] {
    return this.take(bytes, parse);
  }

  commands(bytes: Buffer): Buffer[][] {
    const values = this.take(bytes, (rest) => (rest[0] === "*".charCodeAt(0) ? parse(rest) : parseInline(rest)));
    const commands = values.map(({ items = [] }) => items.map(({ content }) => content ?? Buffer.alloc(0)));
    return commands.filter((words) => words.length > 0);
  }

  private take(bytes: Buffer, next: (rest: Buffer) => Value | undefined): Value[] {
    this.rest = Buffer.concat([this.rest, bytes]);
    const values: Value[] = [];
    for (let value = next(this.rest); value !== undefined; value = next(this.rest)) {
      values.push(value);
      this.rest = this.rest.subarray(value.bytes.length);
    }
    return values;
  }
}

/** The value at the start of `buffer`, or `undefined` if it is not all there yet. */
function parse(buffer: Buffer): Value | undefined {
  const lineEnd = buffer.indexOf(LINE_END);
  if (lineEnd === -1) return undefined;
  const type = buffer.toString("latin1", 0, 1);
  const head = buffer.subarray(1, lineEnd);
  let end = lineEnd + LINE_END.length;
  if (SCALARS.includes(type)) return { type, bytes: buffer.subarray(0, end), content: type === "_" ? undefined : head };
  const size = Number(head.toString());
  if (!(BLOBS + AGGREGATES).includes(type) || !Number.isInteger(size)) {
    throw new TypeError(
      `${JSON.stringify(buffer.toString("latin1", 0, Math.min(lineEnd, 40)))} is not Redis's protocol`,
    );
  }
  if (size < 0) return { type, bytes: buffer.subarray(0, end) };
  if (BLOBS.includes(type)) {
    const last = end + size + LINE_END.length;
    if (last > buffer.length) return undefined;
    return { type, bytes: buffer.subarray(0, last), content: buffer.subarray(end, end + size) };
  }
  const items: Value[] = [];
  while (items.length < (type === "%" ? 2 * size : size)) {
    const item = parse(buffer.subarray(end));
    if (item === undefined) return undefined;
    items.push(item);
    end += item.bytes.length;
  }
  return { type, bytes: buffer.subarray(0, end), items };
}

/** A command as one types it, which health checks send. */
function parseInline(buffer: Buffer): Value | undefined {
  const end = buffer.indexOf("\n") + 1;
  if (end === 0) return undefined;
  const words = buffer.toString("utf8", 0, end).matchAll(/"([^"]*)"|'([^']*)'|\S+/g);
  const items = [...words].map(([bare, double, single]) => {
    const content = Buffer.from(double ?? single ?? bare);
    return { type: "$", bytes: content, content };
  });
  return { type: "*", bytes: buffer.subarray(0, end), items };
}
