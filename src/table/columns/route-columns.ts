// Where a row that is a job's route has its machines, and where their times.
import { largest, sortedBy } from "../../shop/numbers";
import { amountsOf, count, isPermutation } from "../cells/patterns";
import { isGiven, isTime, isWord, type Value } from "../cells/values";
import { isShown } from "../cells/view";
import { scoreOf, type Sign, signsOf } from "../signs";
import { partOf } from "../steps/draft";
import { machineShare, numberIn } from "../words/spelling";
import type { Meaning } from "../words/vocabulary";
import { type Field, isHeaded } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { machineFinder, splitRoute } from "./routes";

/** One place along the routes. All lists are by row. */
export interface Slot {
  machines: Value[];
  times: Field;
  /** Where the slot is one machine: its place in each route. */
  steps?: number[];
}

export interface RouteColumns {
  slots: Slot[];
  /** The columns that name machines or steps, and hold no times. */
  naming: Field[];
  /** Each cell has a step's number with its time. */
  stepsInCells?: boolean;
  signs: Sign[];
}

/** This many rows show whether they are routes. */
const SAMPLE = 60;
/** So many cells that each hold a different machine's number in their row are no chance. */
const SURE_ROUTES = 9;

/** The columns that nothing else explains: no names, and nothing about the jobs. */
export function openColumns(fields: Field[]): Field[] {
  return fields.filter((field) => {
    const meaning = meaningOfHeader(field.label);
    const open = field.chosen
      ? field.role === "machine"
      : !meaning || meaning === "machine" || meaning === "step";
    return open && isShown(field.strip) && field.values.some(isGiven);
  });
}

/** The ways in which the columns could pair up, if the cells and the headers bear them out. */
export function findRouteColumns(fields: Field[], certain: boolean): RouteColumns[] {
  const paired = fields.filter(({ values }) => values.some(({ lead }) => lead));
  if (paired.length > 0) return inCells(paired);
  const open = openColumns(fields);
  const text = inText(fields, open);
  // An odd one out can only be the jobs' names.
  const columns = open.slice(open.length % 2);
  const half = columns.length / 2;
  if (text || half < 2) return text ? [text] : [];
  const [even, odd] = [0, 1].map((rest) => columns.filter((_, i) => i % 2 === rest));
  const [left, right] = [columns.slice(0, half), columns.slice(half)];
  const ways = [
    [even, odd],
    [odd, even],
    [left, right],
    [right, left],
  ].flatMap(([naming, times]) => pairUp(naming, times, certain) ?? []);
  return sortedBy(ways, ({ signs }) => -scoreOf(signs)).slice(0, 1);
}

/** Each column of `naming` with the column of `times` in the same place. */
export function pairUp(naming: Field[], times: Field[], certain: boolean): RouteColumns | undefined {
  const rows = rowsOf(naming);
  const cells = rows.flat().filter(isGiven);
  const worded = count(cells, isWord) * 2 > cells.length;
  const isTimes = ({ values }: Field): boolean => count(values, isTime) * 2 > count(values, isGiven);
  if (!times.every(isTimes) || !(worded || cells.every(({ amount }) => Number.isInteger(amount))))
    return undefined;

  const means = (fields: Field[], ...meanings: Meaning[]): boolean =>
    fields.every(({ label, group }) =>
      [label, group].some((some) => some?.meaning && meanings.includes(some.meaning)),
    );
  const headed =
    means(naming, "machine", "step") &&
    times.every(({ label, group }) => label.unit || [label, group].some((some) => some?.meaning === "time"));
  const once = !worded && areRoutes(rows) && !areRoutes(rowsOf(times));
  // A machine's own column holds its time in every row, wherever the route has it.
  const byMachine = !headed && times.every(namesAMachine) ? alongMachines(naming, times) : undefined;
  const named =
    worded &&
    (byMachine !== undefined ||
      (!times.some(namesAMachine) &&
        (machineShare(cells) > 0.5 ||
          (means(naming, "machine", "step") &&
            new Set(cells.map(({ text }) => text)).size * 2 <= cells.length))));
  // Under "Machine 1", "Time 1" the numbers must be few enough to be machines.
  const fits =
    headed &&
    (worded ||
      once ||
      naming.every(({ label }) => label.exact) ||
      largest(amountsOf(cells)) <= 2 * naming.length);
  if (!certain && !fits && !once && !named) return undefined;
  return {
    slots: byMachine ?? naming.map(({ values }, i) => ({ machines: values, times: times[i] })),
    naming,
    signs: signsOf({ "headers-fit": fits, "machines-once": once || named }),
  };
}

function rowsOf(fields: Field[]): Value[][] {
  return fields[0].values.slice(0, SAMPLE).map((_, row) => fields.map(({ values }) => values[row]));
}

/** Whether each row holds the numbers of all the machines once. */
export function areRoutes(rows: Value[][], fewest = SURE_ROUTES): boolean {
  const first = Math.min(...rows[0].map(({ amount }) => amount));
  const isRoute = (row: Value[]): boolean =>
    isPermutation(row.map(({ amount }) => amount)) && row.some(({ amount }) => amount === first);
  return rows.length > 2 && rows.length * rows[0].length >= fewest && rows.every(isRoute);
}

function namesAMachine({ header, label }: Field): boolean {
  return label.meaning !== "step" && header !== "" && machineShare([{ text: header }]) > 0;
}

/** The other columns give each machine's place in the route, under its name, or else list the machines. */
function alongMachines(naming: Field[], times: Field[]): Slot[] | undefined {
  const find = machineFinder(times);
  const rows = naming[0].values.map((_, row) => naming.map(({ values }) => values[row]));
  const places = naming.every((field, i) => find(field.header) === times[i]);
  const first = rows[0].some(({ amount }) => amount === 0) ? 0 : 1;
  const named = (cell: Value): Field | undefined => find(cell.text) ?? times[cell.amount - first];
  const byNumber = (cell: Value): Field | undefined =>
    first === 0 ? (times[cell.amount] ?? find(cell.text)) : named(cell);
  const slots = times.map((field, i) => ({
    machines: field.values.map(() => partOf(field.cell!, field.header)),
    times: field,
    steps: rows.map((row) =>
      places ? row[i].amount : row.findIndex((cell) => isGiven(cell) && byNumber(cell) === field),
    ),
  }));
  const placed = slots.every(({ steps, times }) =>
    steps.every((step, row) => step >= 0 || !(times.values[row].amount > 0)),
  );
  return placed ? slots : undefined;
}

/** "Saw, 12" is a machine and its time. "2, 15" is that too, or under a machine's name, a step and its time. */
function inCells(fields: Field[]): RouteColumns[] {
  const leads = (field: Field): Value[] => field.values.map((cell) => partOf(cell, cell.lead ?? ""));
  const all = fields.flatMap(leads).filter(isGiven);
  const numbered = all.every(({ text }) => /^(o|op|step)? ?\d+$/i.test(text));
  const overSteps = !isHeaded(fields) || fields.every(({ label }) => label.meaning === "step");
  const byMachines: RouteColumns = {
    slots: fields.map((field) => ({ machines: leads(field), times: field })),
    naming: [],
    signs: signsOf({ "two-in-a-cell": 1, "headers-fit": overSteps }),
  };
  if (!numbered || overSteps) return [byMachines];
  const slots = fields.map((field) => ({
    machines: field.values.map((cell) => partOf(field.cell ?? cell, field.header)),
    times: field,
    steps: leads(field).map(({ text }) => numberIn(text)),
  }));
  return [
    byMachines,
    {
      slots,
      naming: [],
      stepsInCells: true,
      signs: signsOf({ "two-in-a-cell": 1, "headers-fit": fields.every(namesAMachine) }),
    },
  ];
}

/** A route as text, with as many times beside it as it has machines, under headers that name none. */
function inText(fields: Field[], open: Field[]): RouteColumns | undefined {
  const times = open.filter(({ values }) => values.every((value) => !isGiven(value) || isTime(value)));
  if (times.length < 2 || times.some(namesAMachine)) return undefined;
  const find = machineFinder(times);
  const timesIn = (row: number): number => count(times, ({ values }) => isGiven(values[row]));
  for (const field of fields.filter(({ role, index, values }) =>
    role ? role === "routeColumn" : index > 0 && values.every(isWord),
  )) {
    const routes = field.values.map(({ text }) => splitRoute(text));
    const names = routes.flat();
    const shared =
      new Set(names).size * 2 <= names.length &&
      !names.every(find) &&
      routes.some(({ length }) => length > 1);
    const plainly =
      field.chosen ||
      /[>→]/.test(field.values[0].text) ||
      machineShare(names.map((text) => ({ text }))) > 0.5;
    if (!plainly || !shared || routes.some(({ length }, row) => length !== timesIn(row))) continue;
    const slots = times.map((own, i) => ({
      machines: field.values.map((cell, row) =>
        partOf(cell, routes[row][count(times.slice(0, i), ({ values }) => isGiven(values[row]))] ?? ""),
      ),
      times: own,
    }));
    return { slots, naming: [field], signs: signsOf({ "machines-once": 1 }) };
  }
  return undefined;
}
