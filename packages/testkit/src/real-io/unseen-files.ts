import { currentRun, type RunContext } from "../contracts/context.js";
import { currentScope } from "../platform/scope.js";

/** For each run, the first host that used each file. */
const firstUsers = new WeakMap<RunContext, Map<string, string>>();

/**
 * Says that the calling host uses a file in a way that the search cannot see, and warns if another host does too. The
 * body does not count, since it fills and checks such a file while the hosts are idle.
 */
export function noteUnseenFile(path: string): void {
  const [run, user] = [currentRun(), currentScope()?.process?.host.name];
  if (run === undefined || user === undefined) return;
  const users = firstUsers.get(run) ?? new Map<string, string>();
  const first = users.get(path) ?? user;
  firstUsers.set(run, users.set(path, first));
  if (first === user) return;
  // Without the folder, which is often new in each run, the warnings of all runs are one.
  const [file, hosts] = [path.replace(/^.*[\\/]/, ""), [first, user].sort().join('" and "')];
  run.control.warn(
    `Hosts "${hosts}" share a SQLite file (${file}). The search cannot put one's statements between the other's, so a ` +
      "race on that file may not show. Test it with the postgres() service, or with a fake and sim.wrap().",
  );
}
