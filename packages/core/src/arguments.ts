/** A short description of a value, for an error message. It never throws. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  return isThenable(value) ? "a promise" : "an object";
}

/** Whether it has a `then` method. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value === "object" ? value === null : typeof value !== "function") return false;
  return typeof (value as PromiseLike<unknown>).then === "function";
}

/** The error for an argument of the wrong type. */
export function wrongType(name: string, expected: string, value: unknown, advice = ""): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${show(value)}.${advice && ` ${advice}`}`);
}

/** Throws unless `value` is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value === "function") return;
  const advice = isThenable(value) ? "That work has already started: pass a function that starts it." : "";
  throw wrongType(name, "a function", value, advice);
}

export function checkOptionalFunction(name: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, value);
}

/** Throws unless `value` has `method`. */
export function checkMethod(name: string, value: unknown, method: string | symbol, expected: string): void {
  if (typeof (value as Record<string | symbol, unknown> | undefined)?.[method] !== "function") {
    throw wrongType(name, expected, value);
  }
}

const warned = /* @__PURE__ */ new Set<string>();

/**
 * Throws unless `options` is an object.
 *
 * @param foreignNames - What to use for each name that another library has. These only warn, once, because a program
 * that passes one has always run.
 */
export function checkOptions(options: unknown, foreignNames?: Readonly<Record<string, string>>): void {
  if (typeof options !== "object" || options === null) throw wrongType("options", "an object", options);
  if (foreignNames === undefined) return;
  for (const name in options) {
    if (!Object.hasOwn(foreignNames, name) || options[name as keyof object] === undefined) continue;
    const warning = `@ec: the option "${name}" is another library's, and is ignored. Use ${foreignNames[name]}.`;
    if (!warned.has(warning)) console.warn(warning);
    warned.add(warning);
  }
}

export function checkContext(name: string, ec: unknown): void {
  checkMethod(name, ec, "execute", "an ExecutionContext");
}

/** Throws unless it is a signal or `undefined`. */
export function checkSignal(signal: unknown): void {
  if (signal !== undefined) checkMethod("signal", signal, "addEventListener", "an AbortSignal");
}

/** A whole number from `least` up. `Infinity` passes unless `finite`. */
export function checkCount(name: string, value: unknown, least: number, finite = false): void {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (value >= least && (Number.isInteger(value) || (value === Infinity && !finite))) return;
  throw new RangeError(
    `${name} must be a whole number from ${least} up${finite ? "" : ", or Infinity"}, got ${value}.`,
  );
}

/** The verdict of a predicate. A promise is truthy whatever it holds, so it must not pass for `true`. */
export function verdictOf(name: string, result: unknown): boolean {
  if (!isThenable(result)) return Boolean(result);
  throw new TypeError(`${name} must return a boolean, got a promise. Do the async work in an earlier step.`);
}
