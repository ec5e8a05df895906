// Correct as a process. As a file host it finds what the run before left on globalThis.
import { createServer } from "node:http";

const key = Symbol.for(process.env.KEY);
globalThis[key] = (globalThis[key] ?? 0) + 1;
createServer((_, response) => response.end(String(globalThis[key]))).listen(process.env.PORT, "127.0.0.1");
