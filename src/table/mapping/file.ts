// A mapping as a file or a workbook holds it. Either can come from anywhere, so all of it is checked.
import { quote } from "../../messages/phrases";
import {
  CELL_FORMS,
  idOf,
  type Mapping,
  MAPPING_FORMAT,
  ROLES,
  ROUTE_FORMS,
  TABLE_KINDS,
  type TableMapping,
  TIME_KINDS,
} from "./format";

import * as v from "valibot";

/** Its message says what is wrong, and where. */
export class MappingError extends Error {}

const text = v.string();
const texts = v.optional(v.array(text));
const yes = v.optional(v.literal(true));
const countFrom = (least: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least));
const unit = v.optional(v.picklist(["seconds", "minutes", "hours", "days"]));
/** A header is no deeper, and a job has no more rows. */
const MOST_ROWS = 20;
const fewRows = (least: number): v.GenericSchema<number> => v.pipe(countFrom(least), v.maxValue(MOST_ROWS));

const COLUMN = v.strictObject({
  header: text,
  id: v.optional(text),
  name: v.optional(text),
  role: v.picklist(ROLES),
  chosen: yes,
  matches: v.optional(v.strictObject({ table: text, column: text })),
  unit,
  time: v.optional(v.picklist(TIME_KINDS)),
  pieces: v.optional(v.pipe(v.number(), v.finite(), v.gtValue(0))),
  unitsIn: v.optional(text),
  machine: v.optional(text),
  setupOf: v.optional(text),
  choiceOf: v.optional(text),
  holds: v.optional(v.picklist(CELL_FORMS)),
  machinesIn: v.optional(text),
  alsoFamily: yes,
  fromZero: yes,
});

const ROW = v.strictObject({
  cells: v.record(text, text),
  nth: v.optional(countFrom(1)),
  why: v.optional(text),
});

const TABLE = v.strictObject({
  name: text,
  kind: v.picklist(TABLE_KINDS),
  sheet: v.optional(text),
  range: v.optional(text),
  turned: yes,
  headerRows: v.optional(fewRows(0)),
  unit,
  columns: v.optional(v.array(COLUMN)),
  where: v.optional(v.array(v.strictObject({ column: text, is: texts, isNot: texts }))),
  leaveOut: v.optional(v.array(ROW)),
  keep: v.optional(v.array(ROW)),
  countsRow: v.optional(ROW),
  freeFromRow: v.optional(ROW),
  rowCycle: v.optional(
    v.strictObject({ rows: fewRows(2), times: fewRows(1), setup: v.optional(fewRows(1)) }),
  ),
  routes: v.optional(
    v.strictObject({
      form: v.picklist(ROUTE_FORMS),
      second: v.optional(
        v.strictObject({
          by: v.picklist(["name", "row", "lower half"]),
          sheet: v.optional(text),
          range: text,
          columns: v.array(COLUMN),
        }),
      ),
    }),
  ),
  choices: yes,
});

const MAPPING: v.GenericSchema<Mapping> = v.strictObject({
  format: v.literal(MAPPING_FORMAT),
  tables: v.array(TABLE),
  unit,
  decimal: v.optional(v.picklist(["auto", "point", "comma"])),
  dateOrder: v.optional(v.picklist(["auto", "day first", "month first"])),
  datesFrom: v.optional(v.picklist([1900, 1904])),
  mostImportant: v.optional(v.picklist(["highest", "lowest"])),
  repeatedRows: v.optional(v.picklist(["auto", "once", "add"])),
  machineOrder: v.optional(v.picklist(["auto", "as listed", "by number"])),
  doneWords: texts,
  runningWords: texts,
  openWords: texts,
  holdWords: texts,
});

export function printMapping(mapping: Mapping): string {
  return `${JSON.stringify(mapping, null, 2)}\n`;
}

/** Takes a file's text, or what JSON made of it. Throws a MappingError. */
export function parseMapping(stored: unknown): Mapping {
  const data = typeof stored === "string" ? fromJson(stored) : stored;
  const { format } = Object(data) as { format?: unknown };
  if (typeof format === "number" && format > MAPPING_FORMAT)
    throw new MappingError(
      "The mapping was saved by a newer version of Flowshop. Update Flowshop to use it.",
    );
  const result = v.safeParse(MAPPING, data, { abortEarly: true });
  if (!result.success)
    throw new MappingError(`The mapping cannot be used: ${whatIsWrong(result.issues[0])}.`);
  const broken = brokenReference(result.output);
  if (broken) throw new MappingError(`The mapping cannot be used: ${broken}.`);
  return result.output;
}

function fromJson(file: string): unknown {
  try {
    return JSON.parse(file.replace(/^\ufeff/, ""));
  } catch {
    throw new MappingError("This is not a mapping. A mapping is a JSON file that Flowshop has saved.");
  }
}

function whatIsWrong(issue: v.BaseIssue<unknown>): string {
  const path = v.getDotPath(issue);
  if (path === null) return "it must be an object with a format and tables";
  if (issue.expected === "never") return `it has no such field as ${path}`;
  if (issue.received === "undefined") return `${path} is missing`;
  return `${path} is ${issue.received}, and must be ${issue.expected ?? "a whole number"}`;
}

/** A name that means nothing would drop a filter or a key without a word. */
function brokenReference({ tables }: Mapping): string | undefined {
  const has = (table: TableMapping | undefined, id: string): boolean =>
    table !== undefined && (table.columns?.some((column) => idOf(column) === id) ?? true);
  for (const table of tables) {
    const {
      name,
      columns = [],
      where = [],
      leaveOut = [],
      keep = [],
      countsRow,
      freeFromRow,
      rowCycle,
    } = table;
    if (tables.find((other) => other.name === name) !== table) return `two tables are called ${quote(name)}`;
    const missing = [
      ...columns.flatMap(({ unitsIn, setupOf, choiceOf, machinesIn }) => [
        unitsIn,
        setupOf,
        choiceOf,
        machinesIn,
      ]),
      ...where.map(({ column }) => column),
      ...[...leaveOut, ...keep, countsRow, freeFromRow].flatMap((row) => Object.keys(row?.cells ?? {})),
    ].find((id) => id !== undefined && !has(table, id));
    if (missing !== undefined) return `the table ${quote(name)} lists no column ${quote(missing)}`;
    if (rowCycle && Math.max(rowCycle.times, rowCycle.setup ?? 0) > rowCycle.rows)
      return `the rowCycle of ${quote(name)} counts past its rows`;
    for (const { matches } of columns) {
      const other = tables.find(({ name }) => name === matches?.table);
      if (matches && (other === table || !has(other, matches.column)))
        return `no other table ${quote(matches.table)} lists a column ${quote(matches.column)}`;
    }
  }
  return undefined;
}
