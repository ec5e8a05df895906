import { describe } from "vitest";
import { programs as files } from "./fixtures/ec2/file-programs.js";
import { programs as hosts } from "./fixtures/ec2/host-programs.js";
import { programs as network } from "./fixtures/ec2/network-programs.js";
import { programs as random } from "./fixtures/ec2/random-programs.js";
import { programs as real } from "./fixtures/ec2/real-programs.js";
import { testReplays } from "./fixtures/ec2/replays.js";

describe("stored ec2 tokens of the network", () => testReplays("network", network));
describe("stored ec2 tokens of hosts, faults and partitions", () => testReplays("host", hosts));
describe("stored ec2 tokens of files", () => testReplays("file", files));
describe("stored ec2 tokens of seeded randomness", () => testReplays("random", random));
describe("stored ec2 tokens of real work", () => testReplays("real", real));
