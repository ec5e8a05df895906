export type { Service } from "./contracts/service.js";
export { type RedisOptions, redis } from "./services/redis/service.js";
