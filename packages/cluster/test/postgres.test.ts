import { postgresStore } from "@ec/cluster/postgres";
import { startPostgres } from "@ec/test-servers";
import { afterAll } from "vitest";
import { laws } from "./laws/index.js";

const server = await startPostgres();
afterAll(() => server.close());

laws("Postgres", () => postgresStore(server.url));
