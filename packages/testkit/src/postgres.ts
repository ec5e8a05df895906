export type { Service } from "./contracts/service.js";
export { type PostgresOptions, postgres } from "./services/postgres/service.js";
