// Two requests of one session each store a field. express-session saves the whole session, so one save undoes the other.
import { once } from "node:events";
import express from "express";
import session from "express-session";

export async function sessionWrites({ isFixed }) {
  const app = express().use(session({ secret: "not a secret", resave: false, saveUninitialized: true }));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  app.get("/session", (request, reply) => reply.json(request.session));
  app.post("/set/:field", express.json(), (request, reply) => {
    request.session[request.params.field] = request.body.value;
    reply.end();
  });

  try {
    const cookie = (await fetch(`${url}/session`)).headers.get("set-cookie").split(";")[0];
    const headers = { cookie, "content-type": "application/json" };
    const set = (field) => fetch(`${url}/set/${field}`, { method: "POST", headers, body: '{"value":1}' });
    if (isFixed) await set("theme").then(() => set("language"));
    else await Promise.all([set("theme"), set("language")]);
    const { theme, language } = await (await fetch(`${url}/session`, { headers })).json();
    if (!theme || !language) throw new Error("a write to the session was lost");
  } finally {
    server.close().closeAllConnections();
  }
}
