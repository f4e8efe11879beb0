// Columns of numbers that are worked out from the times: totals, running totals, a second table.
import { machineTest, QUANTITY } from "./columns";
import { type Field, leaveOut } from "./fields";
import { askWhether, capital, type Findings } from "./findings";
import { commonSeries, says, seriesOf } from "./labels";
import { isRunningTotal, RunningSum, sizesOf, sumOf } from "./sums";
import { isTime } from "./values";
import { isShown } from "./view";

const SAMPLE = 100;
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
  const headed = fields.some(({ header }) => header !== "");
  const numbered = fields.filter(({ role, all }) => role !== "names" && all.some(isTime));
  const machines = (): Field[] => fields.filter(({ role }) => role === "machine");
  const series = commonSeries(machines().map(({ header }) => header));
  // Units in headers count only if every machine states one.
  const converts =
    machines().filter(({ label }) => !label.unit).length <= 1 &&
    new Set(
      machines()
        .map(({ label }) => label.unit)
        .filter(Boolean),
    ).size > 1;
  const sizes = new Map(
    numbered.map((field) => [
      field,
      sizesOf(field.all.slice(0, SAMPLE), converts ? field.label.unit : undefined),
    ]),
  );
  const lines = (some: Field[]): number[][] =>
    some.filter((field) => sizes.has(field)).map((field) => sizes.get(field)!);

  for (const field of machines()) {
    const line = sizes.get(field);
    if (!line || field.chosen || (series !== undefined && seriesOf(field.header) === series)) continue;
    const before = machines().filter(({ index }) => index < field.index);
    const after = machines().filter(({ index }) => index > field.index);
    // A column that the planner leaves out is still part of the totals.
    const withIgnored = numbered.filter(
      (other) =>
        other.index < field.index && (other.role === "machine" || (other.chosen && other.role === "ignore")),
    );
    const runs = [
      before.toReversed(),
      ...(withIgnored.length > before.length ? [withIgnored.toReversed()] : []),
      ...(before.length === 0 ? [after] : []),
    ];
    const { evidence, whole } = bestSum(line, runs.map(lines));
    const edge = before.length === 0 || after.length === 0;
    const called =
      field.label.meaning === "total" || (headed && field.header === "") || says(field.label, "time");
    const scaled =
      !isMachine(field) &&
      (after.length <= 2 || before.length === 0) &&
      isMultipleOfSum(
        line,
        lines(before.length > 0 ? before : after),
        lines(numbered.slice(0, 4).filter((other) => other !== field && other.role !== "machine")),
      );

    if (!isMachine(field) && (line.length > 3 || headed) && isRunningTotal(line, lines(before)))
      leaveOut(field, "a running total");
    else if (scaled) leaveOut(field, "worked out from the times");
    else if (
      after.length === 0 &&
      before.length > 2 &&
      !before[0].chosen &&
      !isMachine(before[0]) &&
      isSumTimes(line, lines(before.slice(1)), lines([before[0]])[0])
    ) {
      leaveOut(field, "worked out from the times");
      leaveOut(before[0], QUANTITY);
    } else if (
      (called && evidence >= 0) ||
      evidence >= (isMachine(field) ? 12 : edge && whole ? (headed ? 3 : 4) : 5)
    )
      leaveOut(field, "a total");
    else if (!isShown(field.line)) continue;
    else if (
      headed &&
      !isMachine(field) &&
      (evidence >= (edge && whole ? 2 : 3) ||
        (after.length === 0 && sumOf(lines(before)).partlyMatches(line)))
    ) {
      askWhether(findings, {
        cause: `${capital(field.title)} is ${evidence < 0 ? "mostly " : ""}the sum of other machines' times.`,
        key: field.key,
        kind: "machine",
      });
    } else if (evidence >= 3 || (evidence > 0 && whole && after.length === 0 && !isMachine(field))) {
      findings.notes.push(`${capital(field.title)} was read as a machine, though it is the sum of others.`);
    }
  }
}

/** The best evidence that `line` adds up the start of one of the runs, and whether that takes the whole run. */
function bestSum(line: number[], runs: number[][][]): { evidence: number; whole: boolean } {
  let best = { evidence: -1, whole: false };
  for (const run of runs) {
    const sum = new RunningSum();
    for (const other of run) {
      const evidence = sum.add(other).lines > 1 && sum.couldMatch(line) ? sum.evidence(line) : -1;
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
