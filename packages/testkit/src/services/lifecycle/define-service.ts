// What every service does alike: it starts once, serves one run at a time, and closes. Nothing that it made outlives
// `close`, a start that fails, or the process.
import { IllegalStateError } from "@ec/core";
import { platformName } from "@ec/core/internal";
import type { RunControl } from "../../contracts/control.js";
import { type Address, PROXY, type Service, type ServiceProxy, type Session } from "../../contracts/service.js";
import { currentScope } from "../../platform/scope.js";
import { Exchanges } from "./exchanges.js";
import { Supervisor } from "./supervisor.js";

/** How a database has what it makes cleared away. */
export interface Lifetime {
  readonly supervisor: Supervisor;
  /** Called before the supervisor stops its servers. */
  onClose(action: () => unknown): void;
  /** Called once it has. */
  afterClose(action: () => unknown): void;
}

interface Started {
  readonly address: { readonly url: string; readonly host: string; readonly port: number };
}

/** What one kind of database adds. */
export interface ServiceDefinition<Database extends Started> {
  /** That of the function which users call. */
  readonly name: string;
  /** For messages. */
  readonly title: string;
  readonly aliases: readonly Address[];
  start(lifetime: Lifetime): Promise<Database>;
  /** Brings back the state that `start` left. It is called before each run. */
  restore(database: Database, control: RunControl): Promise<void>;
  /** The session is closed only when its exchanges are done. */
  session(database: Database, control: RunControl, exchanges: Exchanges): Session | Promise<Session>;
}

export async function defineService<Database extends Started>(
  definition: ServiceDefinition<Database>,
): Promise<Service> {
  const { name } = definition;
  if (platformName() !== "node") throw new IllegalStateError(`${name}() needs Node.`);
  if (currentScope()?.simulation !== undefined) {
    throw new IllegalStateError(`${name}() was called inside a run. Call it before, and pass the result in services.`);
  }
  const supervisor = new Supervisor();
  const [first, last]: [(() => unknown)[], (() => unknown)[]] = [[], []];
  const callAll = (actions: (() => unknown)[]): Promise<unknown> => Promise.all(actions.map(async (act) => act()));
  let closing: Promise<unknown> | undefined;
  const close = async (): Promise<void> => {
    if (closing !== undefined) return void (await closing.catch(() => {}));
    closing = callAll(first)
      .finally(() => supervisor.close())
      .finally(() => callAll(last));
    await closing;
  };
  try {
    const database = await definition.start({
      supervisor,
      onClose: (action) => first.push(action),
      afterClose: (action) => last.push(action),
    });
    const proxy = proxyFor(definition, database, () => closing !== undefined);
    const service = { url: database.address.url, close, [Symbol.asyncDispose]: close, [PROXY]: proxy };
    return service;
  } catch (error) {
    await close().catch(() => {});
    throw error;
  }
}

function proxyFor<Database extends Started>(
  definition: ServiceDefinition<Database>,
  database: Database,
  isClosed: () => boolean,
): ServiceProxy {
  const { name, title, aliases } = definition;
  let isInUse = false;
  const open = async (control: RunControl): Promise<Session> => {
    if (isClosed()) throw new IllegalStateError(`this ${title} service is closed. Await the search before closing it.`);
    if (isInUse) {
      throw new IllegalStateError(
        `another run is using this ${title} service. Run the tests one after another, or give each its own ${name}().`,
      );
    }
    isInUse = true;
    const free = (): void => {
      isInUse = false;
    };
    try {
      await definition.restore(database, control);
      const exchanges = new Exchanges(control);
      const session = await definition.session(database, control, exchanges);
      const close = (): Promise<void> => exchanges.whenDone().then(() => session.close());
      return { accept: (client) => session.accept(client), close: () => close().finally(free) };
    } catch (error) {
      free();
      throw error;
    }
  };
  return { name, host: database.address.host, port: database.address.port, aliases, open };
}
