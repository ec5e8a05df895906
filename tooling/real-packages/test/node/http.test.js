import { after, before, test } from "node:test";
import http from "../../suite/http.cjs";

http(test, { before, after });
