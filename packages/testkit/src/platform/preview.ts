// Values as text. No getter or method is called, since a report must not change the run.

interface Limits {
  readonly length: number;
  readonly items: number;
}

const SHORT: Limits = { length: 40, items: 6 };
const WHOLE: Limits = { length: 20_000, items: 100 };

/** A value in a few characters. */
export function preview(value: unknown): string {
  return describe(value, 2, SHORT);
}

/** A value in full, unless it is huge. */
export function spell(value: unknown): string {
  return describe(value, 5, WHOLE);
}

function describe(value: unknown, depth: number, limits: Limits): string {
  const text = describeUncut(value, depth, limits);
  return text.length > limits.length ? `${text.slice(0, limits.length - 1)}…` : text;
}

function describeUncut(value: unknown, depth: number, limits: Limits): string {
  // Not as JSON, whose escapes would spoil a statement's quotes and lines.
  if (typeof value === "string") return `"${value.slice(0, limits.length)}"`;
  if (typeof value === "function") return "fn";
  if (typeof value !== "object" || value === null) return String(value);
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Error") return `${(value as Error).name}: ${(value as Error).message}`;
  if (tag === "Date") return String(Date.prototype.toJSON.call(value));
  if (ArrayBuffer.isView(value)) return `<${value.byteLength} bytes>`;
  if (depth === 0) return "…";
  if (tag === "Map" || tag === "Set") return `${tag} ${describe([...(value as Set<unknown>)], depth, limits)}`;
  const isArray = Array.isArray(value);
  const keys = Object.keys(isArray ? value.slice(0, limits.items + 1) : value);
  const fields: string[] = [];
  let length = 0;
  for (const key of keys) {
    if (fields.length === limits.items || length > limits.length) break;
    const field = describe(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1, limits);
    length += field.length;
    fields.push(isArray ? field : `${key}: ${field}`);
  }
  if (fields.length < keys.length) fields.push("…");
  return isArray ? `[${fields.join(", ")}]` : `{${fields.join(", ")}}`;
}
