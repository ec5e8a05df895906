// The program that runs in the sandbox.
import { Future } from "@ec/core";

export { awaitSleep, behaviour } from "./behaviour.js";

export function failUnobserved() {
  Future.failed(new Error("nobody looked"));
}
