export { postgresSchema } from "./postgres/schema.js";
export { type PostgresStoreOptions, postgresStore } from "./postgres/store.js";
