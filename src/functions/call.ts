// A function's arguments, as Excel hands them over, into a problem.
import type { DateSystem } from "../shop/calendar";
import { DEFAULT_OPTIONS, optionName, type Options } from "../shop/options";
import { OptionError, parseOptions, type OptionValue } from "../shop/options-text";
import type { Order, Problem } from "../shop/problem";
import { runningFirst } from "../shop/progress";
import { asListed } from "../shop/schedule";
import { cellAddress, parseArea } from "../grid/address";
import type { Cell, Grid } from "../grid/grid";
import { toldUnseen } from "../table/in-words";
import { readOrder } from "../table/own-order";
import { readTable } from "../table/read";
import type { Fault } from "../table/outcome";

/** A function's arguments, named in the order of its parameters. An omitted one is null. */
export interface Arguments {
  table: unknown[][];
  order?: unknown[][] | null;
  goal?: unknown;
  options?: unknown[][] | null;
}

export interface Call {
  problem: Problem;
  /** By job: its name, as a number where the table has it so, for lookups to find it there. */
  names: (string | number)[];
  /** The planner's own order, or the table's. */
  order: Order;
  effort: number;
  datesFrom: DateSystem;
  notes: string[];
  warnings: string[];
}

/** Its message is the sentence that goes with #VALUE!. */
export class ArgumentError extends Error {}

/** The options that name other cells, and what those hold. */
const ELSEWHERE: Partial<Record<keyof Options, string>> = {
  changeovers: "the from/to tables",
  machineLists: "the lists",
  routeTable: "the routes",
};

const DEFAULT_EFFORT = 1;
const FAULTS_IN_WORDS = 3;
const FAULTS_BY_ADDRESS = 30;

/** Dates count only in a plan with a start, and the options may say how the workbook counts them. */
export function needsDateSystem({ options }: Arguments): boolean {
  const has = (name: RegExp): boolean => Boolean(options?.some((row) => name.test(String(row[0])) && row[1]));
  return has(/start/i) && !has(/dates.?from/i);
}

/** `addresses` has one for each argument, empty where that is not a range. */
export function readCall(
  given: Arguments,
  addresses: (string | undefined)[] = [],
  workbookDatesFrom: DateSystem = 1900,
): Call {
  const addressOf = (name: keyof Arguments): string | undefined =>
    addresses[Object.keys(given).indexOf(name)];
  const options: Options = {
    ...DEFAULT_OPTIONS,
    ...readOptions(given.options ?? [], addressOf("options"), workbookDatesFrom),
    ...readGoal(given.goal, addressOf("goal")),
  };
  const datesFrom = options.datesFrom ?? workbookDatesFrom;

  const reading = readTable({ ...toGrid(given.table, addressOf("table")), datesFrom }, options);
  if (reading.kind === "no-table") throw new ArgumentError(reading.message);
  if (reading.kind === "question")
    throw refusal([reading.question, ...reading.faults], "table", addressOf("table"));
  if (reading.kind === "refused") throw refusal(reading.faults, "table", addressOf("table"));

  const { problem } = reading;
  const { notes, warnings } = toldUnseen(reading);
  const hasOrder = given.order?.some((row) => row.some((name) => name !== null && name !== ""));
  const own = hasOrder ? readOrder(toGrid(given.order!, addressOf("order")), problem) : undefined;
  if (own?.kind === "refused") throw refusal(own.faults, "order", addressOf("order"));
  const order = runningFirst(problem, own?.order ?? asListed(problem));
  const names = problem.jobCells ?? problem.jobs;
  return { problem, names, order, notes, warnings, datesFrom, effort: options.effort ?? DEFAULT_EFFORT };
}

function readGoal(goal: unknown, address?: string): Partial<Options> {
  try {
    return parseOptions([["goal", toOptionValue(toCell(goal))]]);
  } catch (error) {
    throw inCell(error, originOf(address));
  }
}

function readOptions(
  rows: unknown[][],
  address: string | undefined,
  datesFrom: DateSystem,
): Partial<Options> {
  const origin = originOf(address);
  const entries = rows.map((row) => row.map(toCell).map(toOptionValue));
  const filled = entries.filter((row) => row.some((value) => value !== null));
  if (filled.some((row) => row.length < 2 || row.slice(2).some((value) => value !== null))) {
    throw new ArgumentError('The options must be two columns, names and values, such as {"effort",5}.');
  }
  // The range may have a heading of its own.
  if (
    /^(option|name|setting)s?$/i.test(String(filled[0]?.[0]).trim()) &&
    /^values?$/i.test(String(filled[0][1]))
  ) {
    filled[0].length = 0;
  }

  let options: Partial<Options>;
  try {
    options = parseOptions(entries, { datesFrom });
  } catch (error) {
    if (!(error instanceof OptionError) || !origin) throw inCell(error, null);
    throw inCell(error, {
      row: origin.row + error.entry,
      column: origin.column + Number(error.part === "value"),
    });
  }
  if (options.seconds !== undefined) {
    throw new ArgumentError(
      'A function has no time limit, so that its answer is the same everywhere. Use "effort" in place of "seconds".',
    );
  }
  for (const [key, tables] of Object.entries(ELSEWHERE) as [keyof Options, string][]) {
    if (options[key] === undefined) continue;
    throw new ArgumentError(
      `A function reads only its arguments. Leave out "${optionName(key)}", and include ${tables} in the range of the table.`,
    );
  }
  return options;
}

function inCell(error: unknown, cell: Grid["origin"] | null): unknown {
  if (!(error instanceof OptionError)) return error;
  return new ArgumentError((cell ? `${cellAddress(cell.row, cell.column)}: ` : "") + error.message);
}

/** An empty cell arrives as 0 on the desktop, and no option takes 0. */
function toOptionValue(cell: Cell): OptionValue {
  if (cell === 0 || cell === "") return null;
  return typeof cell === "object" ? (cell?.error ?? null) : cell;
}

function toGrid(rows: unknown[][], address?: string): Grid {
  const origin = originOf(address) ?? { row: 0, column: 0 };
  return { cells: rows.map((row) => row.map(toCell)), origin, zeroMayBeEmpty: true };
}

/** An error arrives as a CustomFunctions.Error. Where Excel has data types, any value can arrive as one of those. */
function toCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return (value as Cell | undefined) ?? null;
  const { code, text, basicType, basicValue } = value as Record<string, string | undefined>;
  if (code === undefined && basicType !== "Error") return basicValue ?? null;
  // An entity, such as a product, has an error for its basic value and its name for its text.
  return text ?? { error: code ?? basicValue ?? "#VALUE!" };
}

function originOf(address?: string): Grid["origin"] | null {
  const area = address ? parseArea(address.slice(address.lastIndexOf("!") + 1)) : null;
  return area && { row: area.row, column: area.column };
}

/** Excel shows the message in a small tip, so the later faults are given by address alone. */
function refusal(faults: Fault[], argument: string, address?: string): ArgumentError {
  const sentences = faults.slice(0, FAULTS_IN_WORDS).map(({ message }) => message);
  const rest = faults.slice(FAULTS_IN_WORDS).flatMap((fault) => fault.address ?? []);
  const more = rest.length > FAULTS_BY_ADDRESS ? ` and ${rest.length - FAULTS_BY_ADDRESS} more` : "";
  if (rest.length > 0) sentences.push(`Also check ${rest.slice(0, FAULTS_BY_ADDRESS).join(", ")}${more}.`);
  if (!originOf(address) && faults.some((fault) => fault.address)) {
    sentences.push(`(A1 is the first value of the ${argument}.)`);
  }
  return new ArgumentError(sentences.join(" "));
}
