import { library } from "@ec/tsup-config";

export default library(["src/index.ts", "src/postgres.ts", "src/redis.ts"], { platform: "node" });
