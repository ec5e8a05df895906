// Wires the run of a spawned process, as a scenario does the test's.
import { globals } from "../globals/install.js";
import { Patcher } from "../platform/patcher.js";
import { retain } from "../platform/retain.js";
import { retainScopes, setDefaultScope } from "../platform/scope.js";
import { joinRun } from "../plugins/processes/child/index.js";
import { BIRTH, type Birth, readNanos } from "../plugins/processes/protocol.js";
import { realIo } from "../real-io/install.js";
import { ProcessRun } from "../run/process-run.js";

const birth: Birth = JSON.parse(process.env[BIRTH] as string);
// Its own children are no hosts.
delete process.env[BIRTH];

retainScopes();
retain("takeover", [realIo, globals], new Patcher());
const [run, leader] = joinRun(birth, (observer) => new ProcessRun(birth.conditions, observer));
run.loop.advanceTo(readNanos(birth.now));
// The run's seed comes with the first order.
run.reseed(`${birth.name} ${birth.restarts}`);
run.follow(leader);
setDefaultScope(run);
