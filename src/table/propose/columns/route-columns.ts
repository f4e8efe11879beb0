// Where a row that is a job's route has its machines, and where their times.
import { largest, sortedBy } from "../../../shop/numbers";
import { alongMachines } from "../../apply/steps/route-slots";
import { machineFinder, splitRoute } from "../../apply/steps/route-text";
import { amountsOf, count, distinct, isPermutation, most } from "../../cells/patterns";
import { isGiven, isTime, isWord, type Value } from "../../cells/values";
import { isShown } from "../../cells/view";
import { type RouteLayout, tellsProgress } from "../../mapping/format";
import { isSetup, says, seriesOf } from "../../words/labels";
import { areMachines, machineShare } from "../../words/spelling";
import { meaningOf } from "../../words/vocabulary";
import type { Meaning } from "../../words/word-list";
import { scoreOf, type Sign, signsOf } from "../scoring/weights";
import { type Field, holdsPairs, isHeaded } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { couldBeTimes, isPlanned } from "./step-times";

export interface RouteColumns {
  form: RouteLayout["form"];
  times: Field[];
  /** The columns that name machines or steps, and hold no times. */
  naming: Field[];
  /** With it, a row is just one step, and its machines are choices. */
  step?: Field;
  signs: Sign[];
}

/** This many rows show whether they are routes. */
const SAMPLE = 60;
/** So many cells that each hold a different machine's number in their row are no chance. */
const SURE_ROUTES = 9;
/** This share of the rows must lack no number. */
export const WHOLE_ROUTES = 2 / 3;

/** The columns that nothing else explains: no names, and nothing about the jobs. */
export function openColumns(fields: Field[]): Field[] {
  return fields.filter((field) => {
    const meaning = meaningOfHeader(field.label);
    const open = field.chosen
      ? field.role === "machine"
      : !meaning ||
        (meaning === "figure"
          ? hasWord(field, "machine", "step")
          : meaning === "machine" || meaning === "step");
    return open && !tellsProgress(field) && isShown(field.strip) && field.values.some(isGiven);
  });
}

/** The ways in which the columns could pair up, if the cells and the headers bear them out. */
export function findRouteColumns(fields: Field[], certain: boolean): RouteColumns[] {
  const paired = fields.filter(holdsPairs);
  const open = openColumns(fields);
  if (paired.length > 0) {
    const unused = open.filter(
      (field) => field.index > 0 && !paired.includes(field) && couldBeTimes(field, fields),
    );
    const against = signsOf({ "drops-times": unused.length + count(unused, namesAMachine) });
    return inCells(paired).map((way) => ({ ...way, signs: [...way.signs, ...against] }));
  }
  const text = inText(fields, open);
  // An odd one out can only be the jobs' names, or the steps' numbers.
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
  const [best] = sortedBy(ways, ({ signs }) => -scoreOf(signs));
  const [step] = open.filter(
    (field) =>
      !columns.includes(field) &&
      says(field.label, "step") &&
      field.values.every(({ text }) => /\d$/.test(text)),
  );
  if (!best || !step || !fields.some(({ label }) => says(label, "job", "item"))) return best ? [best] : [];
  return [{ ...best, step, signs: [...best.signs, ...signsOf({ "job-header": 1, "steps-count": 1 })] }];
}

/** Each column of `naming` with the column of `times` in the same place. */
export function pairUp(naming: Field[], times: Field[], certain: boolean): RouteColumns | undefined {
  const rows = rowsOf(naming);
  const cells = rows.flat().filter(isGiven);
  const mostly =
    (test: (value: Value) => boolean) =>
    ({ values }: Field): boolean =>
      most(firstGiven(values), test);
  const worded = naming.every(mostly(isWord));
  if (
    !times.every(mostly(isTime)) ||
    !(worded || (naming.every(mostly(isTime)) && amountsOf(cells).every(Number.isInteger)))
  )
    return undefined;

  // "Operation, Machine, Set-up, Run" is one step, and not two.
  const oneKind = new Set(times.map((field) => [isSetup(field), isPlanned(field)].join())).size === 1;
  if (!certain && !(oneKind && sayTheSame(naming))) return undefined;

  const namingHeaded = naming.every((field) => hasWord(field, "machine", "step") && !hasWord(field, "time"));
  const headed =
    namingHeaded &&
    times.every((field) => field.label.unit || (hasWord(field, "time") && field.label.meaning !== "machine"));
  const counted =
    !worded &&
    !naming.some(({ label }) => label.unit) &&
    areRoutes(rows) &&
    largest(amountsOf(rowsOf(times).flat())) > naming.length;
  // A machine's own column holds its time in every row, wherever the route has it.
  const byMachine =
    (worded || counted || certain) && !headed && times.every(namesAMachine)
      ? alongMachines(naming, times)
      : undefined;
  const shared = worded && rows.length > 1 && areShared(naming) && !times.some(namesAMachine);
  const once = worded
    ? (byMachine && rows.length > 1) ||
      (shared && (namingHeaded || naming.every(({ values }) => areMachines(values.filter(isGiven)))))
    : counted;
  // Under "Machine 1", "Time 1" the numbers must be few enough to be machines.
  const few =
    worded ||
    once ||
    naming.every(({ label }) => label.exact) ||
    largest(amountsOf(cells)) <= 2 * naming.length;
  // In words that we do not know, the names beside the times could as well be the workers'.
  const perhaps =
    shared &&
    !hasWord(naming[0], "remark") &&
    [naming, times].every(isOneSeries) &&
    rows.every((row) => distinct(row.filter(isGiven)) === count(row, isGiven));
  const signs = signsOf({
    "headers-fit": headed && few,
    "machines-once": once,
    "names-beside-times": perhaps && !once,
  });
  if (!certain && signs.length === 0) return undefined;
  return { form: byMachine ? "along" : "beside", times, naming, signs };
}

function firstGiven(values: Value[]): Value[] {
  const first = values.findIndex(isGiven);
  return values.slice(first, first + SAMPLE).filter(isGiven);
}

/** Whether a name comes up in two of the columns, or each has just one, as on a line. */
function areShared(fields: Field[]): boolean {
  const pools = fields.map(({ values }) => [...new Set(values.filter(isGiven).map(({ text }) => text))]);
  return new Set(pools.flat()).size < pools.flat().length || pools.every(({ length }) => length === 1);
}

/** As "Machine 1" and "Second machine" do, and "Machine" and "Machine name" do not. */
function sayTheSame(fields: Field[]): boolean {
  return (
    new Set(fields.map(({ label }) => label.words.flatMap((word) => meaningOf(word) ?? []).join())).size === 1
  );
}

function isOneSeries(fields: Field[]): boolean {
  return new Set(fields.map(({ header }) => seriesOf(header) ?? header)).size === 1;
}

/** In its own header or in the one above it, as "machine" is in "Machine sequence". */
function hasWord({ label, group }: Field, ...meanings: Meaning[]): boolean {
  return [...label.words, ...(group?.words ?? [])].some((word) => meanings.includes(meaningOf(word)!));
}

function rowsOf(fields: Field[]): Value[][] {
  return fields[0].values.slice(0, SAMPLE).map((_, row) => fields.map(({ values }) => values[row]));
}

/** Whether each row holds the numbers of all the machines once. A few rows may lack some, as by a slip. */
export function areRoutes(rows: Value[][], fewest = SURE_ROUTES): boolean {
  const numbers = rows.map((row) => row.filter(isTime).map(({ amount }) => amount));
  const width = rows[0].length;
  const whole = numbers.filter((row) => row.length === width && isPermutation(row));
  const first = Math.min(...(whole[0] ?? []));
  const fits = (row: number[]): boolean =>
    new Set(row).size === row.length &&
    row.every((number) => Number.isInteger(number) && number >= first && number < first + width);
  return (
    rows.length > 2 &&
    rows.length * width >= fewest &&
    whole.length >= WHOLE_ROUTES * rows.length &&
    numbers.every(fits)
  );
}

function namesAMachine({ header, label }: Field): boolean {
  return label.meaning !== "step" && header !== "" && machineShare([{ text: header }]) > 0;
}

/** "Saw, 12" is a machine and its time. "2, 15" is that too, or under a machine's name, a step and its time. */
function inCells(fields: Field[]): RouteColumns[] {
  const pairs = fields.flatMap(({ values }) => values.flatMap((cell) => cell.pairs ?? []));
  const listed = fields.length === 1;
  const numbered = !listed && pairs.every(({ lead }) => /^(o|op|step)? ?\d+$/i.test(lead));
  const overSteps = listed
    ? pairs.some(({ follows }) => follows === "then")
    : !isHeaded(fields) || fields.every(({ label }) => label.meaning === "step");
  const byMachines: RouteColumns = {
    form: "cells",
    times: fields,
    naming: [],
    signs: signsOf({ "two-in-a-cell": 1, "headers-fit": overSteps }),
  };
  if (!numbered || overSteps) return [byMachines];
  const signs = signsOf({ "two-in-a-cell": 1, "headers-fit": fields.every(namesAMachine) });
  return [byMachines, { form: "steps in cells", times: fields, naming: [], signs }];
}

/** A route as text, with as many times beside it as it has machines, under headers that name none. */
function inText(fields: Field[], open: Field[]): RouteColumns | undefined {
  const texts = fields.filter(({ role, index, values }) =>
    role ? role === "routeColumn" : index > 0 && values.every(isWord),
  );
  if (texts.length === 0) return undefined;
  const times = open.filter(({ values }) => values.every((value) => !isGiven(value) || isTime(value)));
  if (times.length < 2 || times.some(namesAMachine)) return undefined;
  const find = machineFinder(times);
  const timesIn = (row: number): number => count(times, ({ values }) => isGiven(values[row]));
  for (const field of texts) {
    const routes = field.values.map(({ text }) => splitRoute(text));
    const names = routes.flat();
    const shared =
      new Set(names).size * 2 <= names.length &&
      !names.every(find) &&
      routes.some(({ length }) => length > 1);
    const plainly =
      field.chosen || /[>→]/.test(field.values[0].text) || areMachines(names.map((text) => ({ text })));
    if (!plainly || !shared || routes.some(({ length }, row) => length !== timesIn(row))) continue;
    return { form: "text", times, naming: [field], signs: signsOf({ "machines-once": 1 }) };
  }
  return undefined;
}
