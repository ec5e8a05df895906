import { parseArgs } from "node:util";

const HELP = `Fires concurrent deposits at one server process and then at four, and has explore find their race.

  --deposits N   how many deposits (default 1000)
  --accounts N   how many accounts they are spread over (default 5)
  --help         show this`;

export function readFlags(): { deposits: number; accounts: number } {
  try {
    const { values } = parseArgs({
      // Package managers differ in whether they pass a "--" on.
      args: process.argv.slice(2).filter((argument) => argument !== "--"),
      options: { deposits: { type: "string" }, accounts: { type: "string" }, help: { type: "boolean", short: "h" } },
    });
    if (!values.help) {
      return {
        deposits: count("deposits", values.deposits ?? "1000"),
        accounts: count("accounts", values.accounts ?? "5"),
      };
    }
    console.log(HELP);
    process.exit(0);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${HELP}`);
    process.exit(2);
  }
}

function count(name: string, text: string): number {
  if (/^[1-9]\d{0,6}$/.test(text)) return Number(text);
  throw new RangeError(`--${name} must be a whole number from 1 to 9999999, got "${text}".`);
}
