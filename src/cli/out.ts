// What --out, --work-lists and --replace ask for.
import { extname } from "node:path";
import { splitPlaces } from "../grid/address";
import { InputError } from "../library/input-error";
import { resultJson } from "../library/result-json";
import type { Report } from "../report/report";
import type { CommandLine } from "./arguments";
import { checkTarget, writeTarget } from "./out-file";
import { resultCsv } from "./result-csv";

export const OUT_SWITCHES = ["work-lists", "replace"];

/** Refuses at once what could not be written later. Undefined without --out. */
export function planWriter(line: CommandLine): ((report: Report) => Promise<void>) | undefined {
  const path = line.get("out");
  const has = (name: string): boolean => line.get(name) !== undefined;
  if (path === undefined) {
    const stray = OUT_SWITCHES.find((name) => has(name) && !(name === "replace" && has("save-mapping")));
    if (stray) throw new InputError(`--${stray} goes with --out, as in: --out plan.xlsx --${stray}`);
    return undefined;
  }
  const kind = extname(path).toLowerCase();
  if (kind !== ".xlsx" && kind !== ".csv")
    throw new InputError(`--out must name an .xlsx or a .csv file, not "${path}".`);
  if (kind === ".csv" && has("work-lists"))
    throw new InputError("A csv file has no room for --work-lists. Give --out an .xlsx file.");

  const target = { path, replace: has("replace"), inputs: filesRead(line) };
  checkTarget(target);
  return async (report) => {
    if (kind === ".csv") return writeTarget(target, resultCsv(resultJson(report)));
    // Loaded only now, since ExcelJS takes longer to load than a small table to solve.
    const { resultXlsx } = await import(/* webpackChunkName: "workbook" */ "./result-xlsx");
    writeTarget(target, await resultXlsx(report, has("work-lists")));
  };
}

/** Options such as --changeovers name further files to read. */
export function filesRead({ flags, positionals }: CommandLine, but?: string): string[] {
  const named = flags.filter(([name]) => !["out", "save-mapping", but].includes(name));
  return [...positionals, ...named.flatMap(([, value]) => [value, ...splitPlaces(value)])];
}
