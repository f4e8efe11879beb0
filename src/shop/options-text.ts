// The options as a planner types them: each one's help and kind, and the reading of a list of names and values.
import { DAY } from "./calendar";
import {
  dateOrderOf,
  formatHolidays,
  formatMoment,
  formatShifts,
  formatWorkingDays,
  parseShifts,
  parseWorkingDays,
} from "./calendar-text";
import { GOALS } from "./figures";
import {
  AmbiguousValue,
  amount,
  choice,
  column,
  columns,
  type DateSettings,
  type OptionDefinition,
  readDate,
  readHolidays,
  splitDates,
  squeeze,
} from "./option-kinds";
import { optionName, type Options } from "./options";
import { didYouMean } from "./suggest";

export type OptionValue = string | number | boolean | null | undefined;

export class OptionError extends Error {
  /** The entry at fault, and whether it is its name or its value, so that a caller can name the cell. */
  constructor(
    message: string,
    readonly entry = 0,
    readonly part: "name" | "value" = "value",
  ) {
    super(message);
  }
}

/** Whatever the pane and the sheet call a goal names it too. */
function wordsFor(goal: Options["goal"], ...others: string[]): string[] {
  return [GOALS[goal].choice, GOALS[goal].figure, ...others];
}

export const OPTIONS: { [Key in keyof Options]-?: OptionDefinition<NonNullable<Options[Key]>> } = {
  goal: choice("What to make least: total waiting time, the last finish, total lateness, or late jobs", {
    waiting: wordsFor("waiting", "total waiting", "waiting time", "flow time"),
    makespan: wordsFor("makespan"),
    lateness: wordsFor("lateness", "tardiness"),
    "late jobs": wordsFor("late jobs", "number of late jobs", "tardy jobs", "number of tardy jobs"),
  }),
  seconds: amount("The time limit. A proof ends the run early", "10"),
  effort: amount("A fixed amount of work, about so many seconds, with the same answer everywhere", "1"),
  quote: column("A job to finish as early as can be without making another late, or later", "Axle"),
  jobsIn: choice("Whether each job is a row or a column", { auto: [], rows: ["row"], columns: ["column"] }),
  layout: choice("Whether each row is a job, one step of a job, or a route of machines and times", {
    auto: [],
    jobs: ["job"],
    steps: ["step", "operations"],
    routes: ["route", "pairs"],
  }),
  skips: choice("Whether a job passes a machine that it skips, or waits in line", { pass: [], wait: [] }),
  overtaking: choice("Whether machines may take the jobs in different orders. With auto, not on a line", {
    auto: [],
    yes: ["true", "allowed"],
  }),
  decimal: choice("The decimal sign of numbers stored as text", {
    auto: [],
    point: [".", "dot"],
    comma: [","],
  }),
  names: column("The column with the jobs' names", "Order"),
  machines: columns("Columns that are machines, whatever they look like", "Saw, Mill"),
  jobs: columns("Rows that are jobs, whatever they look like", "Total Ltd"),
  ignore: columns("Columns or rows to leave out", "Price, Batch"),
  machineColumn: column("With a row a step, the column that names its machine", "Work centre"),
  stepColumn: column("With a row a step, the column with its number", "Op"),
  repeatedRows: choice("Whether a row that repeats a step counts once, or adds its time", {
    auto: [],
    once: [],
    add: [],
  }),
  routeColumn: column("The column with each job's route, as in Saw-Mill", "Route"),
  routeTable: column("Where the jobs' machines are, if the table has only their times", "Routes"),
  cellPairs: choice("What the 2 is in a cell such as 2, 15", { auto: [], machine: [], step: [] }),
  choices: columns("Columns of which a job needs just one", "Lathe or Old lathe"),
  counts: column("The row or column that says how many of each machine there are", "Stations"),
  machineOrder: choice("The order in which jobs take the machines' columns", {
    auto: [],
    "as listed": [],
    "by number": [],
  }),
  importance: column("The column that multiplies each job's waiting or lateness", "Priority"),
  mostImportant: choice("Which number in that column marks the most important job", {
    highest: [],
    lowest: [],
  }),
  quantity: column("The column with the number of pieces, where times are per piece", "Qty"),
  due: column("The column with due dates", "Deliver by"),
  release: column("The column with each job's earliest start", "Material in"),
  position: column("The column that fixes jobs' places in the order", "Place"),
  family: column("The column with each job's changeover family", "Colour"),
  status: column("The column that says whether a job or a step is done or running", "Progress"),
  at: column("The column with the machine that a job is running on", "Where"),
  left: column("The column with the time that is left of a running step", "To go"),
  orderStatus: column("Beside a step's status, the column with that of its whole order", "Status"),
  quantityDone: column("The column with the pieces that are made already", "Qty done"),
  doneWords: columns("Further words for work that is done or dropped", "Packed, Cancelled"),
  runningWords: columns("Further words for work that is running", "Active"),
  openWords: columns("Further words for work that is not begun", "Confirmed"),
  holdWords: columns("Further words for work that is on hold", "Awaiting drawing"),
  changeovers: column("Where the from/to tables of changeover times are, if not with the jobs", "Setups"),
  machineLists: column(
    "Where the lists of machines, downtime and overtime are, if not with the jobs",
    "Machines",
  ),
  unit: choice("The unit of times that do not state their own", {
    seconds: ["second", "sec", "s"],
    minutes: ["minute", "min"],
    hours: ["hour", "h"],
    days: ["day", "d"],
  }),
  start: {
    help: "When the plan starts. With it, results show dates and clock times",
    example: "2027-01-04 08:00",
    expected: "a date, with or without a time, such as 2027-01-04 08:00",
    parse(value, dates) {
      const date = readDate(value, dates);
      return date && date.day * DAY + (date.time ?? 0);
    },
    print: formatMoment,
  },
  workingDays: {
    help: "The days of the week that are worked: Mon-Fri if there are shifts, otherwise all",
    example: "Mon-Fri",
    expected: "days of the week such as Mon-Fri or Mon, Wed, Sat",
    repeats: true,
    parse: (value) => parseWorkingDays(String(value)),
    print: formatWorkingDays,
  },
  shifts: {
    help: "The hours worked each day, or by day as in Mon-Thu 07:00-16:00; Fri 07:00-12:00. Without shifts, all 24",
    example: "08:00-12:00, 12:30-16:30",
    expected:
      "spans of the 24-hour clock that do not overlap, such as 08:00-12:00, 12:30-16:30 or Mon-Thu 07:00-16:00; Fri 07:00-12:00",
    repeats: true,
    parse: (value) => parseShifts(String(value)),
    print: formatShifts,
  },
  holidays: {
    help: "Dates on which nobody works",
    example: "2027-03-26, 2027-12-24 to 2027-12-31",
    expected: "dates, or spans of up to a year, such as 2027-03-26, 2027-12-24 to 2027-12-31",
    repeats: true,
    parse: readHolidays,
    print: formatHolidays,
  },
  datesFrom: {
    help: "The year from which the workbook counts dates",
    example: "1904",
    choices: ["1900", "1904"],
    expected: "1900 or 1904",
    parse: (value) => ([1900, 1904] as const).find((year) => year === Number(value)) ?? null,
    print: String,
  },
  dateOrder: choice("How to read a date typed as 01/02/2027", {
    auto: [],
    "day first": ["dmy"],
    "month first": ["mdy"],
  }),
};

export const OPTION_KEYS = Object.keys(OPTIONS) as (keyof Options)[];

/**
 * Reads names and values, as typed or as cells hold them. Case, spaces and hyphens in a name are free, and an
 * option with a blank value is not given. `dates` is what the caller knows; the entries can override it.
 */
export function parseOptions(
  entries: readonly (readonly OptionValue[])[],
  dates: DateSettings = {},
): Partial<Options> {
  const given = gather(entries);
  const options: Partial<Options> = {};
  const read = (key: keyof Options, settings: DateSettings): void => {
    const values = given.get(key);
    if (values) Object.assign(options, { [key]: parseValues(key, values, settings) });
  };
  read("datesFrom", dates);
  read("dateOrder", dates);
  const settings = { ...dates, ...options };
  if ((settings.dateOrder ?? "auto") === "auto") {
    const typed = [...(given.get("start") ?? []), ...(given.get("holidays") ?? [])];
    const orders = new Set(typed.flatMap(({ value }) => splitDates(String(value)).flat().map(dateOrderOf)));
    orders.delete(undefined);
    if (orders.size === 1) settings.dateOrder = [...orders][0];
  }
  for (const key of given.keys()) read(key, settings);
  return options;
}

/** An option's value as text that `parseOptions` reads back. Empty if it is not set. */
export function printOption(key: keyof Options, options: Partial<Options>): string {
  const definition: OptionDefinition<unknown> = OPTIONS[key];
  return options[key] === undefined ? "" : definition.print(options[key]);
}

interface Given {
  value: string | number;
  entry: number;
}

function gather(entries: readonly (readonly OptionValue[])[]): Map<keyof Options, Given[]> {
  const given = new Map<keyof Options, Given[]>();
  let key: keyof Options | undefined;
  entries.forEach(([rawName, rawValue], entry) => {
    const name = String(rawName ?? "").trim();
    const value = typeof rawValue === "number" ? rawValue : String(rawValue ?? "").trim();
    if (name !== "") {
      key = OPTION_KEYS.find((known) => squeeze(known) === squeeze(name).replace(/:$/, ""));
      if (!key) {
        const known = OPTION_KEYS.map(optionName);
        const hint = didYouMean(name, known) || ` The options are: ${known.join(", ")}.`;
        throw new OptionError(`"${name}" is not an option.${hint}`, entry, "name");
      }
    }
    if (value === "") return;
    // A list, such as the holidays, can go on in the rows below its name.
    if (!key || (name === "" && !OPTIONS[key].repeats)) {
      throw new OptionError(`The value "${value}" has no option's name before it.`, entry, "name");
    }
    if (given.has(key) && !OPTIONS[key].repeats) {
      throw new OptionError(`The option "${optionName(key)}" is given twice. Keep one.`, entry, "name");
    }
    if (!given.has(key)) given.set(key, []);
    given.get(key)!.push({ value, entry });
  });
  return given;
}

function parseValues(key: keyof Options, values: Given[], dates: DateSettings): unknown {
  const definition: OptionDefinition<unknown> = OPTIONS[key];
  const parse = ({ value, entry }: Given): unknown => {
    try {
      const parsed = definition.parse(value, dates);
      if (parsed !== null) return parsed;
    } catch (error) {
      throw error instanceof AmbiguousValue ? new OptionError(error.message, entry) : error;
    }
    const message = `The option "${optionName(key)}" must be ${definition.expected}, not "${value}".`;
    throw new OptionError(message + didYouMean(String(value), definition.choices ?? []), entry);
  };
  const parsed = values.map(parse);
  if (parsed.length === 1) return parsed[0];
  return parse({ value: parsed.map(definition.print).join(", "), entry: values[values.length - 1].entry });
}
