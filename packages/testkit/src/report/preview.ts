const LONGEST = 40;

/** A value in a few characters. It calls no getter or method, since a report must not change the run. */
export function preview(value: unknown, depth = 2): string {
  const text = describe(value, depth);
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST));
  if (typeof value === "function") return "fn";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (depth === 0 || ArrayBuffer.isView(value)) return "…";
  const isArray = Array.isArray(value);
  const fields = Object.keys(isArray ? value.slice(0, 6) : value)
    .slice(0, 6)
    .map((key) => (isArray ? "" : `${key}: `) + preview(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1));
  return isArray ? `[${fields.join(", ")}]` : `{${fields.join(", ")}}`;
}
