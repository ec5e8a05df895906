import { IllegalStateError } from "@ec/core";
import type { Part } from "../stage/stage.js";

export function patch(): void {}

export function attach(): Part {
  throw new IllegalStateError("files is not available in this build.");
}
