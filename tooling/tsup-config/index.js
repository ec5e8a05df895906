/** ESM, CJS and declarations for the given entry points. */
export function library(entry = ["src/index.ts"], overrides = {}) {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // So that `Symbol.dispose` is known whatever `lib` the user has set.
    dts: { banner: '/// <reference lib="esnext.disposable" preserve="true" />' },
    clean: true,
    // Entry points of one package must share its classes, in CJS too.
    splitting: Array.isArray(entry) && entry.length > 1,
    removeNodeProtocol: false,
    // Inlines constants, which a bundle would otherwise keep in variables. Names and layout stay readable.
    minifySyntax: true,
    ...overrides,
  };
}
