import { runAsWorker } from "synckit";
import { addLater } from "./thread-tasks.js";

runAsWorker(addLater);
