/** About as many frames of ours as can lie above the submitter's. */
const OWN_FRAMES = 12;

/** Keeps the caller's stack, for a report that may come later. */
export function captureOrigin(): Error {
  const limit = Error.stackTraceLimit;
  if (!(limit > 0)) return new Error();
  // Not an assignment, which throws where the built-in objects are frozen.
  Reflect.set(Error, "stackTraceLimit", limit + OWN_FRAMES);
  const origin = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return origin;
}

/** Gives `error` the frames of `origin`, in place of those of the timer that made it. */
export function withOrigin(error: Error, origin: Error | undefined): Error {
  if (typeof origin?.stack === "string") error.stack = `${error}\n${origin.stack.replace(/^Error:? ?\n/, "")}`;
  return error;
}
