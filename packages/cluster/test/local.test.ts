// The laws that a cluster's lanes share with those of one process.
import { BoundedExecutionContext, KeyedBounded } from "@ec/sequential";
import { laneLaws } from "./laws/lanes.js";

laneLaws(async () => ({
  bounded: (places, options) => new BoundedExecutionContext(places, { name: "api", ...options }),
  keyed: (places, options) => new KeyedBounded(places, { name: "api", ...options }),
}));
