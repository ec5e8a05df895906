// @vitest-environment jsdom
import { test } from "vitest";
import react from "../../suite/react.cjs";

react(test);
