import { library } from "@ec/tsup-config";

export default library();
