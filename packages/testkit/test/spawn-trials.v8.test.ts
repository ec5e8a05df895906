// What published servers do, each cut down to a few lines.
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";
import { get, program } from "./programs/processes/support.js";

const inRun = (body) => simulate(body, { network: true });

test("a signal's listener has the run's clock, timers and network", () =>
  inRun(async (sim) => {
    await sim.spawn("registry", program(`serve(() => "goodbye");`));
    const main = program(`const server = serve(() => "");
      const say = (what) => console.log(what, Date.now() - Date.UTC(2000, 0, 1));
      process.on("SIGTERM", async () => {
        say("told");
        await new Promise((done) => setTimeout(done, 60_000));
        const reply = await fetch("http://registry", { headers: { connection: "close" } });
        say(await reply.text());
        server.close();
      });
      process.on("beforeExit", () => say("out of work"));
      process.on("exit", () => say("exit"));`);
    const api = await sim.spawn("api", main);
    api.kill();
    await sim.sleep("59s");
    expect(api.output).toBe("told 0\n");
    expect(await api.exited).toEqual({ code: 0, signal: null });
    expect(api.output).toBe("told 0\ngoodbye 60000\nout of work 60000\nexit 60000\n");
    expect(await get(api.url)).toBe("ECONNREFUSED");
  }));

test.each([
  ["a timer", "serve(() => setTimeout(fail))"],
  ["a request's listener", `require("node:http").createServer(fail).listen(process.env.PORT)`],
])("so has the listener for an error that %s leaves uncaught", (_, start) =>
  inRun(async (sim) => {
    const main = program(`const fail = () => { throw new Error("broken"); };
      process.on("uncaughtException", (error) => setTimeout(() => {
        console.log(error.message, new Date().toISOString().slice(0, 19));
        process.exit(0);
      }, 60_000));
      ${start};`);
    const api = await sim.spawn("api", main);
    void get(api.url);
    await sim.sleep("61s");
    expect(api.output).toBe("broken 2000-01-01T00:01:00\n");
  }),
);
