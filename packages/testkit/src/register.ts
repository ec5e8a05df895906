// Preload this, and the timer functions that libraries save at import are virtual inside a simulation too.
import { installPatches } from "./host/patches/install.js";

installPatches();
