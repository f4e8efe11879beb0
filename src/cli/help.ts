import { OPTION_KEYS, OPTIONS } from "../shop/options-text";
import { flagName, quoted } from "./arguments";

const OVERVIEW = `Flowshop finds the best order for the jobs of a line or a workshop.

  flowshop solve FILE      Solve the table of times in a csv, tsv, txt or xlsx file
  flowshop serve           Serve the Excel add-in from this computer, for a trial
  flowshop site ADDRESS    Make the folder of files that hosts the add-in at an HTTPS address

Add --help to a command for its options. --version prints the version.`;

const SOLVE = `flowshop solve FILE... [options]

Finds the best plan for the table in FILE (csv, tsv, txt or xlsx; - is standard input). The table has a row for
each job and a column for each machine, or a row for each step with its job, machine and time.
Orders, their routings and the machines may be on several sheets, or in several files.
Ctrl-C stops the search and gives the best plan so far.
Exits with 0 after a result, and with 2 when the input is refused or needs an answer, or the output cannot be written.

  --json
      Print the result as JSON
  --explain
      Also print how the table can be read, and why each column has its role
  --out plan.xlsx|plan.csv
      Write the plan to a workbook, as the add-in would, or as a row for each step
  --work-lists
      Add a sheet to that workbook with a page for each machine
  --mapping FILE
      Read the tables as this mapping says
  --save-mapping FILE
      Write the mapping that was used, to correct it or to use it again
  --replace
      Let --out and --save-mapping write over a file that exists, unless the plan is read from it
  --sheet NAME
      The sheet to read. By default, the one that was in view
  --range A1:D9
      The cells to read
  --encoding windows-1250
      The encoding of a text file that is not Unicode
  --threads N
      The most threads to use`;

const SITE = `flowshop site ADDRESS [--out FOLDER] [--keep-published]

Makes a folder of static files to publish at ADDRESS, such as https://example.com/flowshop/. It holds the
add-in, its manifest, and a page that tells a planner how to add it to Excel.

  --out FOLDER
      Where to write: a new or empty folder, or an earlier site to update. By default, flowshop-site
  --keep-published
      Fetch the earlier versions' scripts from ADDRESS, for a host that replaces the whole folder`;

const SERVE = `flowshop serve [--port N] [--cert FILE --key FILE]

Serves the add-in over HTTPS to this computer alone, until Ctrl-C. Excel needs a certificate that it trusts,
so the first run installs Microsoft's development certificate for localhost, which may ask for your password.

  --port N
      By default, 3000
  --cert FILE --key FILE
      A certificate for localhost and its key, both PEM, to use instead. Nothing is then installed`;

export function help(command?: string): string {
  if (command === "site") return SITE;
  if (command === "serve") return SERVE;
  if (command !== "solve") return OVERVIEW;
  const options = OPTION_KEYS.map((key) => {
    const { choices, example, help } = OPTIONS[key];
    return `  --${flagName(key)} ${(choices ?? [example]).map(quoted).join("|")}\n      ${help}`;
  });
  return [SOLVE, ...options].join("\n");
}
