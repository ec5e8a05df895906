// How statements and their values look in a timeline.

const EPOCH = Date.UTC(2000, 0, 1);

const timestamp = (bytes: Buffer): string =>
  new Date(EPOCH + Number(bytes.readBigInt64BE() / 1000n)).toJSON() ?? "infinity";

/** By the oid of the type. */
const BINARY: Record<number, (bytes: Buffer) => unknown> = {
  16: (bytes) => bytes[0] === 1,
  20: (bytes) => bytes.readBigInt64BE(),
  21: (bytes) => bytes.readInt16BE(),
  23: (bytes) => bytes.readInt32BE(),
  25: (bytes) => quoted(bytes.toString()),
  700: (bytes) => bytes.readFloatBE(),
  701: (bytes) => bytes.readDoubleBE(),
  1043: (bytes) => quoted(bytes.toString()),
  1114: timestamp,
  1184: timestamp,
};

export function oneLine(sql: string): string {
  return sql.replace(/\s*\n\s*/g, " ").trim();
}

function quoted(text: string): string {
  return /^-?\d+(\.\d+)?$/.test(text) ? text : `'${text.replaceAll("'", "''").replaceAll("\n", "\\n")}'`;
}

export function showValue(bytes: Buffer | null, isBinary: boolean, type = 0): string {
  if (bytes === null) return "null";
  if (!isBinary) return type === 16 ? String(bytes.toString().startsWith("t")) : quoted(bytes.toString());
  try {
    return String(BINARY[type]?.(bytes) ?? `\\x${bytes.toString("hex")}`);
  } catch {
    // It is the server that tells a client of a value of the wrong length.
    return `\\x${bytes.toString("hex")}`;
  }
}
