import manifest from "../../package.json";
import { FileError } from "../files/workbook";
import { InputError } from "../library/input-error";
import { OptionError } from "../shop/options-text";
import { help } from "./help";
import { print } from "./output";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";
import { solveCommand } from "./solve";
import { printable } from "./terminal";

const COMMANDS = new Map([
  ["solve", solveCommand],
  ["site", siteCommand],
  ["serve", serveCommand],
]);

async function main(args: string[]): Promise<void> {
  const [name, ...rest] = args;
  if (args.includes("--version") || name === "-v") return print(manifest.version);
  if (name === "help") return print(help(rest[0]));
  if (args.includes("--help") || args.includes("-h")) return print(help(name));
  if (name === undefined) throw new InputError(help().split("\n"));
  const command = COMMANDS.get(name);
  if (!command)
    throw new InputError(`"${name}" is not a command. Use solve, site or serve, or see flowshop --help.`);
  await command(rest);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  const refused = error instanceof InputError || error instanceof FileError || error instanceof OptionError;
  if (refused)
    console.error((error instanceof InputError ? error.lines : [error.message]).map(printable).join("\n"));
  else console.error(error);
  process.exitCode = refused ? 2 : 1;
});
