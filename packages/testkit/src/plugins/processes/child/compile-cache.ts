// Each run loads the same modules again, so where Node can, it keeps their compiled code on disk.
import Module from "node:module";

const cache = Module as { enableCompileCache?(): void; flushCompileCache?(): void };

export function enableCompileCache(): void {
  // Cached code gives less exact coverage.
  if (!process.env.NODE_V8_COVERAGE) cache.enableCompileCache?.();
}

export function flushCompileCache(): void {
  cache.flushCompileCache?.();
}
