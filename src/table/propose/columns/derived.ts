// Columns of numbers that are worked out from the times: totals, running totals, a second table.
import type { Doubt } from "../../../messages/catalog/columns";
import { withRoleOf } from "../../apply/columns";
import { count, groupBy } from "../../cells/patterns";
import { isRunningTotal, RunningSum, sizesOf, sumOf } from "../../cells/sums";
import { isTime } from "../../cells/values";
import { commonSeries, isActual, isSetup, says, seriesOf, subjectOf } from "../../words/labels";
import { holding, strongest } from "../evidence";
import { type Field, isHeaded, type Judge, leftOut, type Verdict } from "./fields";
import { machineTest } from "./header-and-cells";

const SAMPLE = 100;
/**
 * The additions that a column must get right to be a total: under a machine's name, of some machines only, of all,
 * and of all in a table with no header. With fewer, it is asked about.
 */
const SURE_SUM = { named: 12, partial: 5, bare: 4, grand: 3 };
const LIKELY_SUM = 3;
/** A total is filled in for this share of the jobs. */
const FILLED = 0.75;
/** So many other columns are tried as the quantity that a total is multiplied by. */
const FACTORS = 3;
/** With no header, a running total has at least so many jobs. */
const BARE_RUN = 4;

/** A second table can stand right against the first: its header then begins again. */
export function* byRepeatedHeader(fields: Field[]): ReturnType<Judge> {
  const [first] = fields;
  const again = fields.findIndex(
    ({ header }, i) =>
      i > 1 && header !== "" && header === first.header && says(first.label, "job", "item", "id"),
  );
  for (const field of again < 0 ? [] : fields.slice(again)) yield [field, leftOut("second-table")];
}

/** A machine's times over again: as a second table, as they turned out, or in another unit. */
export function* byRepeats(fields: Field[]): ReturnType<Judge> {
  for (const field of secondRun(withRoleOf(fields, "machine"))) yield [field, leftOut("second-table")];
  const machines = withRoleOf(fields, "machine");
  const subjects = machines.map((field) => `${isSetup(field)} ${subjectOf(field)}`);
  for (const group of groupBy(subjects).map((indexes) => indexes.map((i) => machines[i]))) {
    const unit = group.find(({ label }) => label.unit)?.label.unit;
    for (const field of group) {
      if (isActual(field) && !group.every(isActual)) yield [field, leftOut("actual")];
      else if (field.label.unit && field.label.unit !== unit) yield [field, leftOut("other-unit")];
    }
  }
}

/** The same machines once more, as with completion times beside the times. */
function secondRun(machines: Field[]): Field[] {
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
  return repeats && !groupsAreMachines ? machines.slice(again) : [];
}

export function* byArithmetic(fields: Field[]): ReturnType<Judge> {
  const isMachine = machineTest(fields);
  const machines = (): Field[] => withRoleOf(fields, "machine");
  const series = commonSeries(machines().map(({ header }) => header));
  const headed = isHeaded(fields);
  const lines = linesOf(fields);

  for (const field of machines()) {
    const [line] = lines([field]);
    if (!line || field.chosen || (series !== undefined && seriesOf(field.header) === series)) continue;
    const before = machines().filter(({ index }) => index < field.index);
    const after = machines().filter(({ index }) => index > field.index);
    const column = { field, line, before, after, headed, known: isMachine(field) };
    const factors = lines(fields.filter(({ role }) => role !== "machine")).slice(0, FACTORS);
    const nearEdge = after.length <= 2 || before.length === 0;
    const quantity =
      after.length === 0 && before.length > 2 && !before[0].chosen && !isMachine(before[0])
        ? before[0]
        : undefined;

    if (!column.known && (line.length >= BARE_RUN || headed) && isRunningTotal(line, lines(before))) {
      yield [field, leftOut("running-total")];
    } else if (
      !column.known &&
      nearEdge &&
      isMultipleOfSum(line, lines(before.length > 0 ? before : after), factors)
    ) {
      yield [field, leftOut("worked-out")];
    } else if (quantity && isSumTimes(line, lines(before.slice(1)), lines([quantity])[0])) {
      yield [field, leftOut("worked-out")];
      yield [quantity, leftOut("quantity")];
    } else yield [field, judgeSum(column, fields, lines)];
  }

  const all = machines();
  const totals = lines(fields.filter(({ reason }) => reason === "total"));
  const addsUp = (some: Field[]): boolean => totals.some((total) => sumOf(lines(some)).isMatchedBy(total));
  if (all.length <= 2 || addsUp(all)) return;
  for (const edge of [all[0], all.at(-1)!])
    if (!isMachine(edge) && addsUp(all.filter((field) => field !== edge)))
      yield [edge, { role: "machine", reason: edge.reason!, hints: ["not-in-total"] }];
}

type Lines = (fields: Field[]) => number[][];

/** Gives the first numbers of those columns that have any. */
function linesOf(fields: Field[]): Lines {
  // Units in headers count only if they differ, and no more than one column lacks one.
  const units = withRoleOf(fields, "machine").map(({ label }) => label.unit);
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
): Verdict {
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
  const needed = strongest(SURE_SUM, { named: known, partial: !grand, bare: !headed, grand });
  if (evidence >= (called ? 0 : needed)) return leftOut("total");

  const stale = after.length === 0 && sumOf(lines(before)).partlyMatches(line);
  const unexplained = headed && !known;
  const doubts = holding<Doubt>({
    sum: unexplained && evidence >= (stale ? 0 : LIKELY_SUM - Number(grand)),
    "stale-sum": unexplained && stale,
  });
  const hints = holding({
    sum: evidence >= LIKELY_SUM || (evidence > 0 && grand && after.length === 0 && !known),
  });
  return { role: "machine", reason: field.reason!, doubts, hints };
}

/** The best evidence that `line` adds up the start of one of the runs, and whether that takes the whole run. */
function bestSum(line: number[], runs: number[][][]): { evidence: number; whole: boolean } {
  let best = { evidence: -1, whole: false };
  for (const run of runs) {
    const sum = new RunningSum();
    for (const other of run) {
      // A column of totals has one for nearly every job.
      const filled =
        count(line, (size) => size > 0) >= FILLED * count(sum.add(other).totals, (total) => total > 0);
      const evidence = sum.lines > 1 && filled && sum.couldMatch(line) ? sum.evidence(line) : -1;
      if (evidence > best.evidence) best = { evidence, whole: sum.lines === run.length };
    }
  }
  return best;
}

function isMultipleOfSum(line: number[], machines: number[][], factors: number[][]): boolean {
  if (machines.length < 2) return false;
  return (
    sumOf(machines).evidenceOfMultiple(line) >= LIKELY_SUM ||
    factors.some((factor) => isSumTimes(line, machines, factor))
  );
}

/** Whether `line` is the machines' sum times a quantity. */
function isSumTimes(line: number[], machines: number[][], factor: number[] = []): boolean {
  return (
    factor.some((size) => size > 1) && sumOf(machines).evidence(line, (job) => factor[job]) >= LIKELY_SUM
  );
}
