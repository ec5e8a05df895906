// What the project's own tests need to start real servers, and users do not.

export { makeUnprivilegedFolder } from "./services/lifecycle/accounts.js";
export { freePort } from "./services/lifecycle/free-port.js";
export { startServer } from "./services/lifecycle/start-server.js";
export { Supervisor } from "./services/lifecycle/supervisor.js";
export { startEmbedded } from "./services/postgres/database/embedded.js";
export { startOwnServer } from "./services/redis/server.js";
