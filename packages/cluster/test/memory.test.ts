import { memoryStore } from "@ec/cluster";
import { laws } from "./laws/index.js";

const store = memoryStore();
laws("memory", () => store);
