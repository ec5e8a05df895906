// The bundler inlines constants only from a file that imports nothing.

// The state of a cell.
export const PENDING = 0;
export const SUCCEEDED = 1;
export const FAILED = 2;
/** `outcome` is the cell that this one was merged into. */
export const LINKED = 4;
/** Pending for good, so it need not keep listeners. */
export const NEVER = 8;

// The mode of a step. When its callback runs, in the bits of the states above. Any other outcome passes through without a hop.
export const ON_SUCCESS = 1;
export const ON_FAILURE = 2;
export const ALWAYS = 3;
// What it is given, if not the bare value or error.
export const GETS_TRY = 1 << 2;
export const GETS_NOTHING = 1 << 3;
// What becomes of its result, if it is not simply the value.
export const FLATTENS = 1 << 4;
/** As `then` does: a future of a future is flattened too. */
export const UNWRAPS = 1 << 5;
export const RETURNS_TRY = 1 << 6;
/** The result is waited for, then the source's outcome passes on. */
export const EFFECT = 1 << 7;
/** A failure of the effect is reported, and does not replace the outcome. */
export const REPORTS = 1 << 8;
/** Nobody gets this step's future, so it passes no failure on. */
export const LAST = 1 << 9;
/** Even a `Future` that it returns keeps a limiting context occupied. */
export const OCCUPIES = 1 << 10;
export const ON_JOB_QUEUE = 1 << 11;
