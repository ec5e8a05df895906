export { type PostgresOptions, postgres } from "./postgres/postgres.js";
export type { Service } from "./stage/service.js";
