import { library } from "@ec/tsup-config";

export default library(["src/index.ts", "src/internal.ts"]);
