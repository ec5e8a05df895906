export { type RedisOptions, redis } from "./redis/service.js";
export type { Service } from "./stage/service.js";
