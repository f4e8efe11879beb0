// Columns of numbers that are worked out from the times: totals, running totals, a second table.
import { machineTest, QUANTITY } from "./header-and-cells";
import { type Field, leaveOut } from "./fields";
import { askWhether, capital, type Findings } from "../findings";
import { commonSeries, says, seriesOf } from "../words/labels";
import { count } from "../cells/patterns";
import { isRunningTotal, RunningSum, sizesOf, sumOf } from "../cells/sums";
import { isTime } from "../cells/values";
import { isShown } from "../cells/view";

const SAMPLE = 100;
const WORKED_OUT = "worked out from the times";
const SECOND_TABLE = "a second table";

/** A second table can stand right against the first: its header then begins again. */
export function leaveOutSecondTable(fields: Field[]): void {
  const [first] = fields;
  const again = fields.findIndex(
    ({ header }, i) =>
      i > 1 && header !== "" && header === first.header && says(first.label, "job", "item", "id"),
  );
  for (const field of again < 0 ? [] : fields.slice(again)) if (!field.chosen) leaveOut(field, SECOND_TABLE);
}

/** The same machines over again, as with completion times beside the times. */
export function leaveOutRepeats(machines: Field[]): void {
  const name = ({ part, header }: Field): string => part ?? header;
  const again = machines.findIndex(
    (field, i) => i > 1 && name(field) !== "" && name(field) === name(machines[0]),
  );
  const repeats =
    again > 0 &&
    machines.length % again === 0 &&
    machines.every((field, i) => name(field) === name(machines[i % again]));
  const groupsAreMachines = machines.some(
    ({ group, part }) => part && group && (group.trade || says(group, "setup") || !group.exact),
  );
  if (!repeats || groupsAreMachines) return;
  for (const field of machines.slice(again)) if (!field.chosen) leaveOut(field, SECOND_TABLE);
}

export function leaveOutTotals(fields: Field[], findings: Findings): void {
  const isMachine = machineTest(fields);
  const machines = (): Field[] => fields.filter(({ role }) => role === "machine");
  const series = commonSeries(machines().map(({ header }) => header));
  const headed = fields.some(({ header }) => header !== "");
  const lines = linesOf(fields);

  for (const field of machines()) {
    const [line] = lines([field]);
    if (!line || field.chosen || (series !== undefined && seriesOf(field.header) === series)) continue;
    const before = machines().filter(({ index }) => index < field.index);
    const after = machines().filter(({ index }) => index > field.index);
    const column = { field, line, before, after, headed, known: isMachine(field) };
    const factors = lines(fields.filter(({ role }) => role !== "machine")).slice(0, 3);
    const nearEdge = after.length <= 2 || before.length === 0;
    const quantity =
      after.length === 0 && before.length > 2 && !before[0].chosen && !isMachine(before[0])
        ? before[0]
        : undefined;

    if (!column.known && (line.length > 3 || headed) && isRunningTotal(line, lines(before))) {
      leaveOut(field, "a running total");
    } else if (
      !column.known &&
      nearEdge &&
      isMultipleOfSum(line, lines(before.length > 0 ? before : after), factors)
    ) {
      leaveOut(field, WORKED_OUT);
    } else if (quantity && isSumTimes(line, lines(before.slice(1)), lines([quantity])[0])) {
      leaveOut(field, WORKED_OUT);
      leaveOut(quantity, QUANTITY);
    } else judgeSum(column, fields, lines, findings);
  }
}

type Lines = (fields: Field[]) => number[][];

/** Gives the first numbers of those columns that have any. */
function linesOf(fields: Field[]): Lines {
  // Units in headers count only if they differ, and no more than one column lacks one.
  const units = fields.filter(({ role }) => role === "machine").map(({ label }) => label.unit);
  const converts = count(units, (unit) => !unit) <= 1 && new Set(units.filter(Boolean)).size > 1;
  const sizes = new Map<Field, number[]>();
  for (const field of fields.filter(({ role, all }) => role !== "names" && all.some(isTime))) {
    sizes.set(field, sizesOf(field.all.slice(0, SAMPLE), converts ? field.label.unit : undefined));
  }
  return (some) => some.filter((field) => sizes.has(field)).map((field) => sizes.get(field)!);
}

/** A column of numbers, and the machines on either side of it. */
interface Column {
  field: Field;
  line: number[];
  before: Field[];
  after: Field[];
  /** The table has a header. */
  headed: boolean;
  /** Its header names a machine. */
  known: boolean;
}

function judgeSum(
  { field, line, before, after, headed, known }: Column,
  fields: Field[],
  lines: Lines,
  findings: Findings,
): void {
  // A column that the planner leaves out is still part of the totals.
  const withIgnored = fields
    .slice(0, field.index)
    .filter(({ role, chosen }) => role === "machine" || (chosen && role === "ignore"));
  const runs = [
    [...before].reverse(),
    withIgnored.length > before.length ? [...withIgnored].reverse() : [],
    before.length === 0 ? after : [],
  ];
  const { evidence, whole } = bestSum(line, runs.map(lines));
  const grand = whole && (before.length === 0 || after.length === 0);
  const called =
    field.label.meaning === "total" || says(field.label, "time") || (headed && field.header === "");
  const needed = called ? 0 : known ? 12 : !grand ? 5 : headed ? 3 : 4;
  if (evidence >= needed) return leaveOut(field, "a total");
  if (!isShown(field.strip)) return;

  const title = capital(field.title);
  const stale = after.length === 0 && sumOf(lines(before)).partlyMatches(line);
  if (headed && !known && (stale || evidence >= (grand ? 2 : 3))) {
    const cause = `${title} is ${evidence < 0 ? "mostly " : ""}the sum of other machines' times.`;
    askWhether(findings, { cause, key: field.key, kind: "machine" });
  } else if (evidence >= 3 || (evidence > 0 && grand && after.length === 0 && !known)) {
    findings.notes.push(`${title} was read as a machine, though it is the sum of others.`);
  }
}

/** The best evidence that `line` adds up the start of one of the runs, and whether that takes the whole run. */
function bestSum(line: number[], runs: number[][][]): { evidence: number; whole: boolean } {
  let best = { evidence: -1, whole: false };
  for (const run of runs) {
    const sum = new RunningSum();
    for (const other of run) {
      // A column of totals has one for nearly every job.
      const filled =
        count(line, (size) => size > 0) >= 0.75 * count(sum.add(other).totals, (total) => total > 0);
      const evidence = sum.lines > 1 && filled && sum.couldMatch(line) ? sum.evidence(line) : -1;
      if (evidence > best.evidence) best = { evidence, whole: sum.lines === run.length };
    }
  }
  return best;
}

function isMultipleOfSum(line: number[], machines: number[][], factors: number[][]): boolean {
  if (machines.length < 2) return false;
  return (
    sumOf(machines).evidenceOfMultiple(line) >= 3 ||
    factors.some((factor) => isSumTimes(line, machines, factor))
  );
}

/** Whether `line` is the machines' sum times a quantity. */
function isSumTimes(line: number[], machines: number[][], factor: number[] = []): boolean {
  return factor.some((size) => size > 1) && sumOf(machines).evidence(line, (job) => factor[job]) >= 3;
}
