const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(text: string): void {
  if (!warned.has(text)) console.warn(`@ec: ${text}`);
  warned.add(text);
}
