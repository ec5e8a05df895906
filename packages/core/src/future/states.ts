// The states of a cell. The bundler inlines constants only from a file that imports nothing.

export const PENDING = 0;
export const SUCCEEDED = 1;
export const FAILED = 2;
/** `outcome` is the cell that this one was merged into. */
export const LINKED = 4;
/** Pending for good, so it need not keep listeners. */
export const NEVER = 8;
