/** What a step does to one table or key. */
export interface Touch {
  /** As the report names it: `table coupon`, `key stock:7`. */
  readonly subject: string;
  /** To `add` is to write in a way whose order seldom matters, as an insert or an increment does. */
  readonly verb: "read" | "write" | "add";
  /** The values that pick its rows, by column. */
  readonly row: ReadonlyMap<string, string>;
  /** The columns that it names, or `undefined` for all. */
  readonly columns: ReadonlySet<string> | undefined;
}

/** Writes between a `begin` and an `end` are seen by others only at the end. */
export type Action = Touch | "begin" | "end";
