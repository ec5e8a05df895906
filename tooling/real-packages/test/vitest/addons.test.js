import { test } from "vitest";
import addons from "../../suite/addons.cjs";

addons(test);
