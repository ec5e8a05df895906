import { isOwnFile } from "../../platform/own-files.js";
import { framesOf } from "../../platform/stacks.js";

const CLUSTER_FILE = /[\\/](@ec|packages)[\\/]cluster[\\/]dist[\\/]/;

/** Whether @ec/cluster made the call, as it does to keep its lease, and not a task that it runs. */
export function isFromCluster(stack: string | undefined): boolean {
  const caller = framesOf(stack).find(({ file }) => CLUSTER_FILE.test(file) || !isOwnFile(file));
  return caller !== undefined && CLUSTER_FILE.test(caller.file);
}
