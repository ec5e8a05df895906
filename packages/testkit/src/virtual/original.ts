/** Each patch leaves the function that it stands in for under this key. Core looks there too. */
export const ORIGINAL: unique symbol = Symbol.for("@ec/original");

export function unpatched<F extends object>(fn: F): F {
  return (fn as { [ORIGINAL]?: F })[ORIGINAL] ?? fn;
}
