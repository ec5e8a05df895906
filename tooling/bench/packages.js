import { localOverloadRow } from "./cluster/overload.js";
import { clusterRows } from "./cluster/rows.js";
import { busyServerRow, guardedServerRow } from "./http/rows.js";
import { probeRows, speedRows } from "./rows.js";

/**
 * The rows of each package's table. A row has `names` to choose it by, and `measure(options)`, which gives its lines as
 * arrays of cells. With `isSlow`, the quick form runs it only if it is named.
 */
export const packages = {
  duration: speedRows("parse", "arithmetic"),
  core: [...speedRows("mapChain", "flatMapLoop"), ...probeRows("loopHeap", "pause")],
  sequential: [
    ...speedRows("laneBursts", "laneBurstsNative", "laneOneByOne", "priorities"),
    ...probeRows("waitingHeap", "keysHeap", "streamHeap"),
    localOverloadRow,
  ],
  scheduler: [
    ...speedRows("timers", "guardedCalls"),
    guardedServerRow,
    ...probeRows("drift", "scopesHeap"),
    busyServerRow,
  ],
  pool: speedRows("tinyTasks", "cpuTasks", "blockingCall"),
  testkit: [
    ...speedRows("virtualSleep", "schedules"),
    ...probeRows("networkRate", "hostsRate", "hostsHeap", "postgresRestore", "spawnCost", "spawnHeap"),
  ],
  cluster: clusterRows,
};
