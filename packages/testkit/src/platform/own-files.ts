// Which files are those of @ec.
import { captureStack, framesOf } from "./stacks.js";

const OWN_FILE = /[\\/](@ec|packages)[\\/](cluster|core|scheduler|sequential|testkit)[\\/]dist[\\/]/;

let ownFolder: string | undefined;

export function isOwnFile(file: string): boolean {
  // A dev server may give this package any address.
  ownFolder ??= framesOf(captureStack(1).stack)[0]?.file.match(/.*[\\/]dist[\\/]/)?.[0] ?? "";
  return OWN_FILE.test(file) || (ownFolder !== "" && file.startsWith(ownFolder));
}
