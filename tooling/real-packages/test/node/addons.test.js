import { test } from "node:test";
import addons from "../../suite/addons.cjs";

addons(test);
