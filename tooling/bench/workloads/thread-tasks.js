export const add = ({ a, b }) => a + b;

export const addLater = async (pair) => add(pair);

/** Keeps its thread busy for `millis`. */
export function spin({ millis }) {
  for (const end = performance.now() + millis; performance.now() < end; );
  return 1;
}
