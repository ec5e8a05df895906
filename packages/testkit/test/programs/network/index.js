import { hangUp } from "./hang-up.js";
import { sessionWrites } from "./session-writes.js";
import { tokenRefresh } from "./token-refresh.js";

/** Each program, the options that show its bug, and what it then throws. */
export const programs = {
  "a token refreshed twice after a late 401": { play: tokenRefresh, options: { network: true }, bug: /more than once/ },
  "a socket that closes as it is reused": {
    play: hangUp,
    options: { network: { latency: 20 } },
    bug: /socket hang up|read ECONNRESET/,
  },
  "a lost write to a session": { play: sessionWrites, options: { network: true }, bug: /was lost/ },
};
