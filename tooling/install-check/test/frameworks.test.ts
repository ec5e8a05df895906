// These libraries tell async work from a plain value with `instanceof Promise`.
import { beforeAll, expect, test } from "vitest";
import { createProject } from "./project.js";

let project;
beforeAll(async () => {
  project = await createProject(["duration", "core", "scheduler", "sequential"], ["zod@4", "zod3@npm:zod@3", "hono@4"]);
});

const IMPORTS = `
  import { Future } from "@ec/core";
  import { delay, timeout } from "@ec/scheduler";
  import { SequentialExecutionContext } from "@ec/sequential";
  const lane = new SequentialExecutionContext();`;

const print = async (source) => JSON.parse(await project.node("main.mjs", IMPORTS + source));

test.each(["zod", "zod3"])("%s waits for a check or a transform that returns a future", async (zod) => {
  const results = await print(`
    import { z } from "${zod}";
    const isFree = async (name) => name !== "taken";
    const accepted = async (check) => {
      const schema = z.object({ name: z.string().refine(check) });
      return [(await schema.safeParseAsync({ name: "free" })).success, (await schema.safeParseAsync({ name: "taken" })).success];
    };
    const later = z.object({ name: z.string().transform((name) => delay(1, () => name.length)) });
    console.log(JSON.stringify({
      lane: await accepted((name) => lane.run(() => isFree(name))),
      timeout: await accepted((name) => timeout(() => isFree(name), "10s")),
      completed: await accepted((name) => Future.successful(name !== "taken")),
      transform: (await later.parseAsync({ name: "free" })).name === 4,
    }));`);
  expect(results).toEqual({ lane: [true, false], timeout: [true, false], completed: [true, false], transform: true });
});

test("Hono waits for a handler or a middleware that returns a future", async () => {
  const responses = await print(`
    import { Hono } from "hono";
    const app = new Hono();
    app.onError((error, c) => c.text(error.name, 504));
    app.use("/guarded/*", (c, next) => lane.run(next).map(() => c.header("x-lane", "left")));
    // Hono takes a shorter path for a route with one handler.
    for (const prefix of ["", "/guarded"]) {
      app.get(prefix + "/ok", (c) => delay(1, () => c.text("ok")));
      app.get(prefix + "/slow", () => timeout(Future.never, 1));
    }
    app.get("/nothing", () => delay(1, () => undefined));
    const responses = {};
    for (const path of ["/ok", "/slow", "/nothing", "/guarded/ok", "/guarded/slow"]) {
      try {
        const response = await app.request(path);
        responses[path] = [response.status, await response.text(), response.headers.get("x-lane")];
      } catch (error) {
        responses[path] = "escaped: " + error.name;
      }
    }
    console.log(JSON.stringify(responses));`);
  expect(responses).toEqual({
    "/ok": [200, "ok", null],
    "/slow": [504, "TimeoutError", null],
    "/nothing": [404, "404 Not Found", null],
    "/guarded/ok": [200, "ok", "left"],
    "/guarded/slow": [504, "TimeoutError", "left"],
  });
});
