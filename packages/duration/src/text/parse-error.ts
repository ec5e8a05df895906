const BRAND = /* @__PURE__ */ Symbol.for("@ec/DurationParseError");

/** Thrown for text that is not a duration. The message names the cause. */
export class DurationParseError extends SyntaxError {
  /** Always `"DurationParseError"`. */
  declare readonly name: "DurationParseError";

  static {
    // On the prototype, so that the name is there when the stack is captured.
    Object.assign(DurationParseError.prototype, { name: "DurationParseError" });
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** Throws a `DurationParseError` about the text being read. */
export type Refuse = (cause: string) => never;
