// A client that refreshes its token on a 401. A refresh token works once, so a second refresh logs the user out.
import axios from "axios";
import Fastify from "fastify";

async function startApi() {
  const state = { valid: "unissued", refreshes: 0 };
  const api = Fastify()
    .get("/data", (request, reply) => reply.code(request.headers.authorization === state.valid ? 200 : 401).send())
    .post("/refresh", () => {
      state.valid = `token ${++state.refreshes}`;
      return { token: state.valid };
    });
  return { api, state, baseURL: await api.listen({ host: "127.0.0.1", port: 0 }) };
}

export async function tokenRefresh({ isFixed }) {
  const { api, state, baseURL } = await startApi();
  const client = axios.create({ baseURL, proxy: false });
  let token = "expired";
  let refreshing;

  async function load() {
    const sent = token;
    const { status } = await client.get("/data", { headers: { authorization: sent }, validateStatus: null });
    if (status !== 401) return;
    // A 401 that comes after the refresh has ended is for the old token.
    if (!isFixed || sent === token) {
      refreshing ??= client.post("/refresh", {}).then(({ data }) => {
        [token, refreshing] = [data.token, undefined];
      });
    }
    await refreshing;
    await load();
  }

  await Promise.all([load(), load()]).finally(() => api.close());
  if (state.refreshes !== 1) throw new Error("the token was refreshed more than once");
}
