// node plain.js: counts how often each program shows its bug in 100 repetitions on real sockets, with no simulation.
import { programs } from "./index.js";

for (const [name, { play, bug }] of Object.entries(programs)) {
  let shown = 0;
  for (let left = 100; left > 0; left--) {
    await play({ isFixed: false }).catch((error) => {
      if (!bug.test(error.message)) throw error;
      shown++;
    });
  }
  console.log(`${name}: ${shown} of 100`);
}
