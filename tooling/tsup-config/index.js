const CLASS = /(?<![\w.])([A-Z]\w*) = class(?: _\1)?(?= extends | \{)/g;

/**
 * esbuild calls a class that refers to itself `_Name`, and leaves others with no name in CJS. Loggers print that name.
 * Its own `keepNames` would add a call to every closure, and stop tree shaking.
 */
const classNames = {
  name: "class-names",
  renderChunk(code) {
    const names = new Set(Array.from(code.matchAll(CLASS), ([, name]) => name));
    const named = code.replace(CLASS, "$1 = class $1");
    return { code: named.replace(/(?<![\w$"])_([A-Z]\w*)/g, (inner, name) => (names.has(name) ? name : inner)) };
  },
};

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
    plugins: [classNames],
    ...overrides,
  };
}
