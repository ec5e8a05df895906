// What turns a spawned process into a host of the test's run. It is all in place before the program's first line.
import Module from "node:module";
import type { Leader, LedRun } from "../../../contracts/context.js";
import type { Observer } from "../../../loop/operation.js";
import { Patcher } from "../../../platform/patcher.js";
import { withoutRealTime } from "../../../platform/real-timers.js";
import { type Installer, install } from "../../../platform/retain.js";
import { enterScope } from "../../../platform/scope.js";
import { trackerOf } from "../../../real-io/work-tracker.js";
import { files } from "../../files/index.js";
import { network } from "../../network/index.js";
import { takeOverImmediate } from "../../network/real-timers.js";
import type { Birth } from "../protocol.js";
import { watchAhead } from "./ahead.js";
import { Channel } from "./channel.js";
import { patchComputations } from "./computations.js";
import { patchEscapes } from "./escapes.js";
import { Follower } from "./follower.js";
import { Origins } from "./origins.js";
import { patchIdentity } from "./signals.js";

export function joinRun<R extends LedRun>(birth: Birth, createRun: (observer: Observer) => R): [R, Leader] {
  const channel = new Channel();
  const origins = birth.wantsDetail ? new Origins() : undefined;
  const run = createRun({
    wantsDetail: birth.wantsDetail,
    started: (operation, wait) => follower.started(operation, wait),
    ...(origins && { entered: (operation) => origins.entered(operation) }),
  });
  const patcher = new Patcher(true);
  install(birth.conditions.files ? [network, files] : [network], patcher);
  if (birth.conditions.files) void files.attach(run);
  trackerOf(run).goOffline((handle) => takeOverImmediate(run, handle));
  patchIdentity(patcher, birth, run.control, channel);
  patchComputations(patcher, run.control);
  const checkThreads = patchEscapes(patcher, birth.name, run.control, channel);
  const follower = new Follower(run, channel, origins, birth, checkThreads);
  const internals: Installer = {
    name: "sim.spawn",
    needs: () => [
      [process, "_fatalException", "reallyExit"],
      [Module.prototype, "_compile"],
    ],
    patch() {
      // An error that leaves a step has left the run's scope too, by the time its listeners hear of it.
      patcher.around(process, "_fatalException", (call) => enterScope(run, call));
      // A large program takes long to load, and that is no spinning.
      patcher.follow(Module.prototype, "_compile", () => follower.waiting());
    },
  };
  install([internals], patcher);

  const isStillTrue = birth.isAhead ? watchAhead(new Patcher(true), () => channel.beforeFirst?.()) : () => true;
  channel.beforeFirst = () => {
    channel.beforeFirst = undefined;
    withoutRealTime(() => follower.begin());
    if (isStillTrue()) return;
    channel.write({ effects: [{ is: "stale" }] });
    channel.read();
  };
  Patcher.syncNamedImports();
  return [run, follower];
}
