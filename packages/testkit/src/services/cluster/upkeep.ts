import { isOwnFile, ownPackageOf } from "../../platform/own-files.js";
import { framesOf } from "../../platform/stacks.js";

const isOfCluster = (file: string): boolean => ownPackageOf(file) === "cluster";

/** Whether @ec/cluster made the call, as it does to keep its lease, and not a task that it runs. */
export function isFromCluster(stack: string | undefined): boolean {
  const caller = framesOf(stack).find(({ file }) => isOfCluster(file) || !isOwnFile(file));
  return caller !== undefined && isOfCluster(caller.file);
}
