// The arguments of `solve`, which may come from plain JavaScript, checked and put as the reader takes them.
import { cellAddress } from "../grid/address";
import { type Cell, CELL_CHARACTERS, type Grid } from "../grid/grid";
import { quote } from "../messages/phrases";
import { sum } from "../shop/numbers";
import { MAX_JOBS, MAX_MACHINES, MAX_WORKSHOP_MACHINES } from "../shop/problem";
import { DEFAULT_OPTIONS, type Options } from "../shop/options";
import { OPTION_KEYS, OptionError, parseOptions, printOption, type OptionValue } from "../shop/options-text";
import { squeeze } from "../shop/option-kinds";
import { MappingError, parseMapping } from "../table/mapping/file";
import type { Mapping } from "../table/mapping/format";
import type { Elsewhere } from "../table/outcome-of";
import type { SolveOptions } from "./flowshop";
import { InputError } from "./input-error";
import { MAX_THREADS } from "./solve-table";

/** The options that name other cells for the command. Here they hold those cells. */
const TABLES = ["changeovers", "machineLists", "routeTable"] as const;
const MOST_CELLS_NAMED = 10;
const MOST_SHEETS = 20;
const MOST_CELLS_LISTED = 1000;
/** As many as a sheet has. */
const MOST_ROWS = 1_048_576;
/** Room for a workshop's most jobs, with a column for each of its most machines and some more. */
const MOST_CELLS = 3_000_000;

function figure(count: number): string {
  return count.toLocaleString("en-US");
}

export interface Settings {
  options: Options;
  elsewhere: Elsewhere;
}

/** `sheet` goes before the addresses of rows that are not the jobs' own. */
export function gridOf(rows: unknown, sheet?: string): Grid {
  const subject = sheet ? `The option "${sheet}"` : "The table";
  if (Array.isArray(rows) && rows.length > MOST_ROWS)
    throw new InputError(
      `${subject} has ${figure(rows.length)} rows. The limit is ${figure(MOST_ROWS)}, empty ones included.`,
    );
  if (!Array.isArray(rows) || !rows.every(Array.isArray))
    throw new InputError(`${subject} must be an array of rows, each an array of cells.`);
  let size = 0;
  const full = rows.findIndex((line = []) => (size += line.length) > MOST_CELLS);
  if (full >= 0) {
    throw new InputError(
      `${subject} has more than ${figure(MOST_CELLS)} cells by row ${full + 1}, which is the limit, empty ones included. ` +
        `A plan can have ${figure(MAX_JOBS)} jobs, and ${MAX_MACHINES} machines on a line or ${MAX_WORKSHOP_MACHINES} in a workshop.`,
    );
  }
  const unfit: string[] = [];
  const cells = Array.from(
    rows.slice(0, rows.findLastIndex((line) => line?.length > 0) + 1),
    (line: unknown[] = [], row) =>
      Array.from(line, (cell = null, column): Cell => {
        if (isCell(cell)) return cell;
        if (unfit.length < MOST_CELLS_LISTED)
          unfit.push((sheet ? `${sheet}!` : "") + cellAddress(row, column));
        return null;
      }),
  );
  if (unfit.length === 0) return { cells, origin: { row: 0, column: 0 }, sheet };
  const named =
    unfit.slice(0, MOST_CELLS_NAMED).join(", ") + (unfit.length > MOST_CELLS_NAMED ? " and more" : "");
  // A Date does not say whether its local time or its UTC time is meant.
  throw new InputError(
    `${named}: a cell must be a text, a finite number, true, false or empty. Write a date as text, such as "2027-01-04 08:00".`,
    unfit,
  );
}

export function settingsOf(given: SolveOptions): Settings {
  if (typeof given !== "object" || Array.isArray(given))
    throw new InputError('The options must be an object, such as { goal: "makespan" }.');
  const { threads, signal, onProgress, sheets, mapping, ...named } = given;
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS))
    throw new InputError(`The option "threads" must be a whole number from 1 to ${MAX_THREADS}.`);
  if (signal && typeof signal.addEventListener !== "function")
    throw new InputError('The option "signal" must be an AbortSignal.');
  if (onProgress && typeof onProgress !== "function")
    throw new InputError('The option "onProgress" must be a function.');

  const elsewhere: Elsewhere = { sheets: sheetsOf(sheets), mapping: mappingOf(mapping) };
  const entries: OptionValue[][] = [];
  for (const [name, value] of Object.entries(named satisfies Partial<Record<keyof Options, unknown>>)) {
    const table = TABLES.find((key) => squeeze(key) === squeeze(name));
    if (!table) entries.push(...entriesOf(name, value));
    else if (value !== undefined && value !== null) {
      elsewhere[table] = [gridOf(value, table)];
      // Its name is the place that the reader names if those rows hold no such table.
      entries.push([table, table]);
    }
  }
  return { options: { ...DEFAULT_OPTIONS, ...parsed(entries) }, elsewhere };
}

function sheetsOf(sheets: unknown = null): Grid[] {
  if (typeof sheets !== "object" || Array.isArray(sheets) || Object.keys(sheets ?? {}).length > MOST_SHEETS)
    throw new InputError(
      `The option "sheets" must be an object with at most ${MOST_SHEETS} tables, as in { Routings: rows }.`,
    );
  return Object.entries(sheets ?? {}).map(([name, rows]) => ({ ...gridOf(rows, name), asked: true }));
}

function mappingOf(given: unknown = null): Mapping | undefined {
  try {
    return given === null ? undefined : parseMapping(given);
  } catch (error) {
    throw error instanceof MappingError ? new InputError(error.message) : error;
  }
}

/** As the rows of a range of options: a list goes on below its name. */
function entriesOf(name: string, value: unknown = null): OptionValue[][] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (
    items.length > CELL_CHARACTERS ||
    sum(items.map((item) => (typeof item === "string" ? item.length : 0)).filter(Boolean)) + name.length >
      CELL_CHARACTERS
  )
    throw new InputError(
      `The option ${quote(name)} has more than ${figure(CELL_CHARACTERS)} characters, which is the limit.`,
    );
  if (!items.every(isCell))
    throw new InputError(`The option "${name}" must be a text, a number or a list of those.`);
  // Printing puts quotes around a header that holds a comma.
  const key = OPTION_KEYS.find((known) => squeeze(known) === squeeze(name));
  if (key && Array.isArray(value) && Array.isArray(DEFAULT_OPTIONS[key]))
    return [[name, printOption(key, { [key]: items.map(String) })]];
  return items.map((item) => [name, item]);
}

function parsed(entries: OptionValue[][]): Partial<Options> {
  try {
    const options = parseOptions(entries);
    if (options.seconds && options.effort)
      throw new InputError('Give either "seconds" or "effort", not both.');
    return options;
  } catch (error) {
    throw error instanceof OptionError ? new InputError(error.message) : error;
  }
}

function isCell(value: unknown): value is string | number | boolean | null {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** An option that the package's types lack is a type error here. */
export type TypedOptions = Pick<SolveOptions, keyof Options>;
