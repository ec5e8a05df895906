// A stored key is a JSON array in ASCII: [namespace, lane], [namespace, lane, key] or [namespace, schedule, null].
// So nothing in a name can run into the next, and no encoding or collation can change it.
import { createHash } from "node:crypto";

/** Three parts of this length still fit in a Postgres index. */
const LONGEST_PART = 600;
const KEPT_OF_LONG_PART = 64;
/** Most keys, which need no escapes. */
const PLAIN = /^[\w :./@-]*$/;

function quote(text: string): string {
  if (PLAIN.test(text)) return `"${text}"`;
  const json = JSON.stringify(text);
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A long name becomes its start and its hash, in an array, which no short name can equal. */
function encode(name: string): string {
  const quoted = quote(name.slice(0, LONGEST_PART));
  if (quoted.length <= LONGEST_PART) return quoted;
  const hash = createHash("sha256").update(name, "utf16le").digest("hex");
  return `[${quote(name.slice(0, KEPT_OF_LONG_PART))},"${hash}"]`;
}

export function namespacePrefix(namespace: string): string {
  return `[${encode(namespace)},`;
}

export function lanePrefix(namespace: string, lane: string): string {
  return namespacePrefix(namespace) + encode(lane);
}

/** `key` is `undefined` for a lane without keys, and `null` for a schedule. */
export function storedKey(prefix: string, key: string | null | undefined): string {
  return key === undefined ? `${prefix}]` : `${prefix},${key === null ? null : encode(key)}]`;
}

type Part = string | [start: string, hash: string];

export function decodeKey(stored: string): { lane: string; key: string | undefined } {
  const [, lane, key] = JSON.parse(stored) as [Part, Part, (Part | null)?];
  const decode = (part: Part): string => (typeof part === "string" ? part : `${part[0]}…${part[1].slice(0, 12)}`);
  return { lane: decode(lane), key: key === null || key === undefined ? undefined : decode(key) };
}
