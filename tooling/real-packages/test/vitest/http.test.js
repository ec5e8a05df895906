import { afterAll as after, beforeAll as before, test } from "vitest";
import http from "../../suite/http.cjs";

http(test, { before, after });
