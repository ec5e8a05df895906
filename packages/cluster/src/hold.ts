/** What a task has while it runs. */
export interface Hold {
  /** Rises with each turn on a key, so that a resource can refuse a holder that has been replaced. */
  readonly token: bigint;
  /** Aborts with `HoldLostError` if the process loses its lease or its connection. */
  readonly signal: AbortSignal;
}
