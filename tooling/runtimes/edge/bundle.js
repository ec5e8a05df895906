import { join } from "node:path";
import { build } from "esbuild";

/** A file of this folder with the built packages, as one script that imports nothing. */
export async function bundle(file, options) {
  const entryPoints = [join(import.meta.dirname, file)];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, target: "es2022", ...options });
  return outputFiles[0].text;
}
