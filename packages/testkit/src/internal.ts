// What the project's own tests need to start real servers, and users do not.
export { startEmbedded } from "./postgres/database/embedded.js";
export { startOwnServer } from "./redis/server.js";
export { makeUnprivilegedFolder } from "./servers/accounts.js";
export { freePort } from "./servers/free-port.js";
export { Keeper } from "./servers/keeper.js";
export { startServer } from "./servers/start-server.js";
