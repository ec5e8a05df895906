import { writeFileSync } from "node:fs";

// A busy process cannot notice that its parent is gone.
export default async function spin(app) {
  app.post("/spin", () => {
    writeFileSync("spinning", "");
    for (;;);
  });
}
