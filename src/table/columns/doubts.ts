// Columns of numbers whose header says nothing that we know, and which stand out from the machines.
import { machineTest, NOT_TIMES } from "./header-and-cells";
import { type Field, leaveOut } from "./fields";
import { askWhether, capital, type Findings, list } from "../findings";
import { commonSeries, says, seriesOf } from "../words/labels";
import { usualBeside } from "./names";
import {
  amountsOf,
  ascends,
  couldBeIds,
  count,
  distinct,
  isRanking,
  isSerial,
  looksLikeCodes,
  typical,
} from "../cells/patterns";
import { sizesOf } from "../cells/sums";
import { isGiven, isTime, isWord } from "../cells/values";
import { isShown } from "../cells/view";

/** Each column is set against every other, by this many of their cells. */
const SAMPLE = 50;

/** Leaves out what is surely no machine, asks about what may not be, and notes what is merely unusual. */
export function doubtMachines(fields: Field[], findings: Findings): void {
  const isMachine = machineTest(fields);
  const machines = (): Field[] => fields.filter(({ role }) => role === "machine");
  leaveOutMachineNumbers(machines());
  const open = (): Field[] => machines().filter((field) => !isMachine(field) && field.all.some(isTime));

  for (const field of open()) {
    const reason = machines().length > 1 && whyNoMachine(field, fields);
    if (reason) leaveOut(field, reason);
  }
  if (!fields.some(({ header }) => header !== "")) return;
  const foreign =
    open().length > 1 &&
    fields.every((field) => !field.label.meaning && !isMachine(field) && !field.label.unit);
  if (foreign) {
    const titles = machines()
      .filter(({ strip }) => isShown(strip))
      .map(({ title }) => title);
    findings.notes.push(`No header says what its column is. These were read as machines: ${list(titles)}.`);
  }
  for (const field of open().filter(({ strip }) => isShown(strip))) {
    const others = machines().filter((other) => other !== field && other.all.some(isTime));
    if (others.length === 0) continue;
    const strong = strongDoubt(field, others, fields);
    const weak = strong ? [] : [...weakDoubts(field, others), ...doubtsAsNames(field, others, fields)];
    const cause = strong ?? (weak.length > (foreign ? 0 : 1) ? weak.slice(0, 2).join(", and ") : undefined);
    const due = fields.some(({ role }) => role === "due")
      ? []
      : [{ label: "No, it holds due dates", options: { due: field.key } }];
    const names = [{ label: "No, it names the jobs", options: { names: field.key } }];
    if (cause)
      askWhether(findings, { cause: `${capital(field.title)} ${cause}.`, key: field.key, kind: "machine" }, [
        ...(isLongerThanAllWork(field, others) ? due : []),
        ...(field.index === 0 ? names : []),
      ]);
    else if (weak.length > 0)
      findings.notes.push(`${capital(field.title)} was read as a machine, though it ${weak[0]}.`);
    else if (couldBeACount(field, others))
      findings.notes.push(
        `${capital(field.title)} was read as a machine, though it is not named like the others.`,
      );
  }
}

/** Under a header that we do not know, only its usual place before the times gives a quantity away. */
function couldBeACount(field: Field, others: Field[]): boolean {
  return (
    field.index < others[0].index &&
    others.length > 1 &&
    others.every(({ label }) => label.trade) &&
    !field.label.unit &&
    field.all.every(
      ({ kind, amount, unit }) => kind === "number" && !unit && Number.isInteger(amount) && amount > 0,
    )
  );
}

function whyNoMachine(field: Field, fields: Field[]): string | undefined {
  const given = field.all.filter(isGiven);
  const names = fields.find(({ role }) => role === "names");
  const machines = fields.filter(({ role }) => role === "machine");
  const headed = fields.some(({ header }) => header !== "");
  if (field.label.unit) return undefined;
  const beforeNames =
    names &&
    field.index < names.index &&
    count(machines, ({ index }) => index > names.index) >=
      count(machines, ({ index }) => index < names.index);
  if (beforeNames && given.every(isTime))
    return isSerial(given) ? "a serial number, not a machine" : "before the jobs' names, so not a machine";
  if (!headed)
    return names && looksLikeCodes(given, usualBeside(field, fields)) && given.length > 2
      ? "order numbers or the like"
      : undefined;
  if (given.length === field.all.length && given.length > 3 && isSerial(given))
    return "a serial number, not a machine";
  if (given.length > 1 && given[0].text.length > 3 && looksLikeCodes(given, usualBeside(field, fields)))
    return "order numbers, dates or the like";

  const times = machines.find(
    ({ group }) => group && (says(group, "time", "machine", "step") || group.unit),
  )?.group;
  if (times && !field.group && count(machines, ({ group }) => group === times) > 1)
    return `not under "${times.text}"`;
  const durations = count(machines, ({ all }) =>
    all.slice(0, SAMPLE).some(({ kind }) => kind === "duration"),
  );
  if (
    durations > 1 &&
    durations * 2 > machines.length &&
    given.every(({ kind, amount, unit }) => kind === "number" && !unit && Number.isInteger(amount)) &&
    given.some(({ amount }) => amount > 0)
  ) {
    return machines.indexOf(field) === 0 ? NOT_TIMES : undefined;
  }
  return undefined;
}

function strongDoubt(field: Field, others: Field[], fields: Field[]): string | undefined {
  const given = field.all.filter(isGiven);
  const full = given.length === field.all.length;
  const [first, last] = [field.index < others[0].index, field.index > others.at(-1)!.index];
  const withUnit = ({ label, all }: Field): number => {
    const times = all.slice(0, SAMPLE).filter(isTime);
    return label.unit
      ? 1
      : count(times, ({ unit, kind }) => unit !== undefined || kind === "duration") / times.length;
  };
  // A unit on a cell here and there marks an exception, and says nothing about a column without one.
  const states = (other: Field): boolean => withUnit(other) >= 0.5;

  if (
    field.label.meaning === "total" ||
    (says(field.label, "time") && others.length > 1 && !others.some(({ label }) => says(label, "time")))
  )
    return "could be a total, but is not the sum of the times";
  if (field.header === "" && others.every(({ header }) => header !== "")) return "has no header";
  if (
    !withUnit(field) &&
    count(others, states) > 1 &&
    count(others, states) >= others.length - 1 &&
    (first || last || !others.every(states))
  )
    return "states no unit of time, as the machines do";
  if (
    full &&
    given.length > 3 &&
    isRanking(given) &&
    (given.length > 5 || usualBeside(field, fields) > 2 * given.length)
  )
    return "numbers the jobs, as a rank would";
  if (
    first &&
    full &&
    given.length > 4 &&
    couldBeIds(given) &&
    ascends(given) &&
    !fields.some(({ role }) => role === "names")
  )
    return "only ever rises, as job numbers do";
  if (
    full &&
    given.length > 2 &&
    given.every(({ amount }) => amount === 0 || amount === 1) &&
    distinct(given) > 1 &&
    usualBeside(field, fields) > 4
  )
    return "holds only 0 and 1, as a yes or no would";
  const parted = (from: number, to: number): boolean =>
    fields
      .slice(from + 1, to)
      .some(({ all, role }) => role !== "machine" && all.slice(0, SAMPLE).some(isWord));
  if (
    first &&
    others.length > 1 &&
    parted(field.index, others[0].index) &&
    !parted(others[0].index, others.at(-1)!.index)
  )
    return "stands apart from the machines";
  const varied = distinct(given) * 3 > given.length * 2 && given.length > 2;
  if ((first || last) && varied && others.length > 1 && isLongerThanAllWork(field, others))
    return "is larger than all of a job's other times together, as a due date or a quantity can be";
  return undefined;
}

function isLongerThanAllWork(field: Field, others: Field[]): boolean {
  const sizes = (some: Field): number[] =>
    sizesOf(some.all.slice(0, SAMPLE), some.label.unit ?? field.label.unit ?? others[0].label.unit);
  const own = sizes(field);
  // Another column that is just as large, at the other end, must not hide this one.
  const all = others.map(sizes);
  const usual = all.map(typical).sort((a, b) => a - b)[(all.length - 1) >> 1];
  const work = all.filter(
    (times, i) => (i > 0 && i < all.length - 1) || all.length < 3 || typical(times) < 3 * usual,
  );
  const longer = own.filter(
    (size, job) => size > work.reduce((total, times) => total + (times[job] || 0), 0),
  );
  return longer.length >= 0.8 * own.length && typical(own) > 2 * usual;
}

function weakDoubts(field: Field, others: Field[]): string[] {
  const doubts: string[] = [];
  const edge = field.index < others[0].index || field.index > others.at(-1)!.index;
  const series = commonSeries(others.map(({ header }) => header));
  if (
    edge &&
    series &&
    others.every(({ header }) => seriesOf(header) === series) &&
    /\p{L}/u.test(field.header)
  )
    doubts.push("is not named like the other machines");
  const size = ({ all }: Field): number => typical(amountsOf(all.slice(0, SAMPLE)));
  const alike = others
    .filter(({ label }) => label.unit === field.label.unit)
    .map(size)
    .sort((a, b) => a - b);
  const [far, near] = [doubts.length > 0 ? 2.5 : 4, field.all.length > 2 && alike.length > 0];
  if (near && size(field) > far * Math.max(...alike)) doubts.push("has far larger numbers than the others");
  else if (
    near &&
    edge &&
    size(field) * far < Math.min(...alike) &&
    field.all.every(({ amount }) => Number.isInteger(amount))
  )
    doubts.push("has far smaller numbers than the others");
  if (edge && !series && doubts.length > 0 && others.length > 1 && others.every(({ label }) => label.trade))
    doubts.push("is not named like them");
  const whole = ({ all }: Field): boolean => all.every(({ amount }) => !(amount % 1));
  if (edge && doubts.length > 0 && others.length > 1 && whole(field) && !others.some(whole))
    doubts.push("has only whole numbers");
  if (says(field.label, "setup") && !others.some(({ label }) => says(label, "setup")) && others.length > 1)
    doubts.push("could be a set-up time");
  return doubts;
}

/** Some published problems put each machine's number before its time: 0 375 1 12 2 142. */
function leaveOutMachineNumbers(machines: Field[]): void {
  const numbers = machines.filter((_, i) => i % 2 === 0);
  const first = numbers[0]?.all[0]?.amount;
  const counting = numbers.every(
    ({ all, header, chosen }, i) =>
      !chosen && !header && all.length > 2 && all.every(({ amount }) => amount === first + i),
  );
  if (machines.length % 2 === 0 && numbers.length > 2 && first <= 1 && counting) {
    for (const field of numbers) leaveOut(field, "the machines' numbers");
  }
}

/** Most tables name their jobs first. */
function doubtsAsNames(field: Field, others: Field[], fields: Field[]): string[] {
  if (
    field.index > 0 ||
    fields.some(({ role }) => role === "names") ||
    !others.every(({ label }) => label.trade)
  )
    return [];
  return [
    "stands where the jobs' names would",
    ...(couldBeIds(field.all) && others.length > 1 ? ["is not named like the machines"] : []),
  ];
}
