// Structured cloning drops an error's name and fields, and refuses all of it for one field that it cannot clone.
import { inspect, types } from "node:util";

export interface PackedError {
  /** The names of its classes, the most specific first. */
  readonly classes: string[];
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  readonly fields: [key: string, value: PackedThrow | PackedThrow[], isEnumerable: boolean][];
}

export type PackedThrow = PackedError | { readonly value: unknown };

const DEEPEST_CAUSE = 32;

export function packThrow(thrown: unknown): PackedThrow {
  const refusal = (): Error => new TypeError(`the task threw a value that cannot be cloned: ${inspect(thrown)}`);
  return pack(thrown, []) ?? (pack(refusal(), []) as PackedThrow);
}

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function pack(value: unknown, holders: unknown[]): PackedThrow | undefined {
  if (holders.includes(value) || holders.length > DEEPEST_CAUSE) return undefined;
  try {
    return isError(value) ? packError(value, [...holders, value]) : { value: structuredClone(value) };
  } catch {
    return undefined;
  }
}

function packError(error: Error, holders: unknown[]): PackedError {
  const classes: string[] = [];
  for (let type = Object.getPrototypeOf(error); type !== null; type = Object.getPrototypeOf(type)) {
    classes.push(String(type.constructor?.name));
  }
  const fields: PackedError["fields"] = [];
  for (const [key, { value, enumerable = false, get }] of Object.entries(Object.getOwnPropertyDescriptors(error))) {
    if (key === "stack" || key === "message" || key === "name" || get) continue;
    const packed =
      Array.isArray(value) && value.some(isError)
        ? value.map((item) => pack(item, holders) ?? { value: undefined })
        : pack(value, holders);
    if (packed !== undefined) fields.push([key, packed, enumerable]);
  }
  // Bun keeps the code of a Node error on its prototype.
  const code = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(error) ?? {}, "code")?.value;
  if (typeof code === "string" && !Object.hasOwn(error, "code")) fields.push(["code", { value: code }, false]);
  const stack = typeof error.stack === "string" ? error.stack : undefined;
  return { classes, name: String(error.name), message: String(error.message), stack, fields };
}
