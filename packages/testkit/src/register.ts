// Preload this, and the timer functions that libraries save at import are virtual inside a simulation too.
import { globals } from "./globals/install.js";
import { Patcher } from "./platform/patcher.js";
import { install } from "./platform/retain.js";

install([globals], new Patcher());
