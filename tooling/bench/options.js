import { parseArgs } from "node:util";

/** Milliseconds of warming up and of measuring, for work in one process and for work that spans several. */
const LENGTHS = {
  full: { local: { warmUp: 400, sample: 1000 }, spread: { warmUp: 3000, sample: 3000 } },
  quick: { local: { warmUp: 400, sample: 400 }, spread: { warmUp: 1500, sample: 1000 } },
};

const FLAGS = {
  quick: { type: "boolean" },
  main: { type: "boolean" },
  rounds: { type: "string" },
  processes: { type: "string" },
  "retry-delay": { type: "string", default: "5" },
  help: { type: "boolean" },
};

const help = (packages) => `pnpm bench [option ...] [name ...]

Prints a Markdown table for each package, and exits with 1 if a target is missed. The targets are for Node 24
with an AsyncLocalStorage store active.
  --main            no tenfold sizes, and no columns for no store and the local Node
  --quick           as --main, with one round, shorter samples, 4 processes, and only the probes that are named
  --rounds N        how often each contestant takes its turn (default 3)
  --processes N     the size of the cluster (default 4, then 16)
  --retry-delay MS  how long the Redis locks wait between attempts (default ${FLAGS["retry-delay"].default})

A name is a package or a row. In the cluster it may also be one side of the colon.
${Object.entries(packages)
  .map(([name, rows]) => `  ${name.padEnd(12)}${rows.map((row) => row.names[0]).join(", ")}`)
  .join("\n")}`;

/** Reads the command line. It exits after `--help`, or after naming what it does not understand. */
export function readOptions(packages) {
  try {
    const { values: flags, positionals: names } = parseArgs({ allowPositionals: true, options: FLAGS });
    if (!flags.help) return optionsOf(flags, names, packages);
    console.log(help(packages));
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${help(packages)}`);
    process.exit(2);
  }
}

function optionsOf(flags, names, packages) {
  const known = Object.entries(packages).flatMap(([name, rows]) => [
    name,
    ...rows.flatMap((row) => [...row.names, row.store]),
  ]);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no package or row named "${unknown}".`);

  function count(flag) {
    if (flags[flag] === undefined) return undefined;
    if (!/^[1-9]\d*$/.test(flags[flag]))
      throw new Error(`--${flag} takes a whole number from 1; got "${flags[flag]}".`);
    return Number(flags[flag]);
  }

  return {
    rounds: count("rounds") ?? (flags.quick ? 1 : 3),
    fleetSizes: flags.processes === undefined && !flags.quick ? [4, 16] : [count("processes") ?? 4],
    retryDelay: count("retry-delay"),
    lengths: flags.quick ? LENGTHS.quick : LENGTHS.full,
    isMainOnly: Boolean(flags.main || flags.quick),
    isChosen(packageName, row) {
      if (row.names.some((name) => names.includes(name))) return true;
      const isInGroup = names.length === 0 || names.includes(packageName) || names.includes(row.store);
      return isInGroup && !(flags.quick && row.isSlow);
    },
  };
}
