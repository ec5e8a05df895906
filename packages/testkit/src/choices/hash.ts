/** Folds `value` into a 32-bit hash. Replay tokens hold its results, so it must never change. */
export function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ value, 0x2c1b3c6d) + 0x297a2d39;
  const spread = Math.imul(stirred ^ (stirred >>> 15), 0x735a2d97);
  return spread ^ (spread >>> 16);
}

export function hashText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}
