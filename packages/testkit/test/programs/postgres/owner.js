// node owner.js ENDING [URL]: makes a service, prints its url, and then ends without closing it.
import { postgres } from "@ec/testkit/postgres";

const [ending, url] = process.argv.slice(2);
const db = await postgres({ url, setup: "create table note (text text)" });
console.log(db.url);
process.stdin.once("data", () => {
  if (ending === "throw") throw new Error("the test failed");
  if (ending === "exit") process.exit(0);
  process.stdin.destroy();
});
