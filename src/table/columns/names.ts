// Which column names the jobs, and what each job is then called.
import {
  amountsOf,
  ascends,
  couldBeIds,
  count,
  countsUp,
  distinct,
  isSerial,
  looksLikeCodes,
  typical,
} from "../cells/patterns";
import { isFilled, isGiven, isNearlyTime, isPlaceholder, isTime, isWord } from "../cells/values";
import { isShown } from "../cells/view";
import { type Findings, tell } from "../findings";
import { commonSeries, says, seriesOf } from "../words/labels";
import { type Field, isHeaded, type Judge } from "./fields";
import { isTimeLike, machineTest, meaningOfHeader } from "./header-and-cells";

/** The size of the numbers in the other columns. */
export function usualBeside(field: Field, fields: Field[]): number {
  const others = fields.filter((other) => other !== field && (other.role ?? "machine") === "machine");
  return typical(
    others
      .map(({ all }) => typical(amountsOf(all.slice(0, 50))))
      .filter(Boolean)
      .sort((a, b) => a - b)
      .slice(0, Math.max(1, others.length - 1)),
  );
}

export function* byNames(fields: Field[]): ReturnType<Judge> {
  if (fields.some(({ role }) => role === "names")) return;
  const isMachine = machineTest(fields);
  const isPlainTimes = ({ index, label, all }: Field): boolean =>
    index > 3 && !label.meaning && all.every((value) => !isGiven(value) || isTime(value));
  const ranked = fields
    .filter((field) => !field.role && !isPlainTimes(field))
    .map((field) => ({ field, rank: rankAsNames(field, fields, isMachine(field)) }));
  const best = ranked.reduce((a, b) => (b.rank > a.rank ? b : a), ranked[0]);
  if (!best || best.rank <= 0 || fields.length === 1) return;
  const { field } = best;
  const said = field.label.meaning !== undefined || (field.header === "" && isHeaded(fields));
  yield [
    field,
    {
      role: "names",
      reason: says(field.label, "job", "item", "id")
        ? "header"
        : !said && field.values.every(isTime)
          ? "holds-ids"
          : "holds-names",
    },
  ];
}

/** 0 for a column that cannot hold the names. */
function rankAsNames(field: Field, fields: Field[], machine: boolean): number {
  // A job can be called NA.
  const given = field.all.filter(
    (value) =>
      isGiven(value) || (field.index === 0 && /\p{L}/u.test(value.text) && field.label.meaning !== undefined),
  );
  if (given.length === 0) return 0;
  const first = field === fields.find(({ all }) => all.some(isFilled));
  const meaning = meaningOfHeader(field.label);
  const quality =
    (distinct(given) / field.all.length) * (field.strip.selected ? 1 : 0.8) * (field.strip.hidden ? 0.7 : 1);
  const words = count(given, (value) => !isTimeLike(value) && value.kind !== "measure");
  const texts = words * 2 > given.length || (words > 0 && !given.some(isTime));
  // A serial number gives way to any name.
  const numbers = (rank: number): number =>
    (isSerial(given) || (countsUp(given) && meaning === "id") ? 3 : rank) * quality;

  if (meaning === "job" || meaning === "item")
    return texts ? (meaning === "job" ? 10 : 8) * quality : numbers(meaning === "job" ? 9 : 7);
  if (meaning === "id") return says(field.label, "id") ? (texts ? 7 * quality : numbers(4)) : 2 * quality;
  if (given.every(({ kind }) => kind === "measure")) return first && !machine ? quality : 0;
  if (given.every(({ kind }) => kind === "date"))
    return first && (!meaning || meaning === "date") ? quality : 0;
  if (texts)
    return (
      rankText(field, fields, { first, machine }) * quality +
      Number(first && !meaning && !machine && !isMistyped(field, fields))
    );
  if (!first || machine || field.label.unit) return 0;
  if (meaning === "position") return given.length === field.all.length && ascends(given) ? numbers(4) : 0;
  return (!meaning || OPEN_TO_NAMES.includes(meaning)) && holdsIds(field, fields) ? numbers(4) : 0;
}

/** Columns that name the jobs if no other does. A table that was turned has "Machine" over its jobs. */
const OPEN_TO_NAMES = ["remark", "family", "machine", "step"];

function rankText(
  field: Field,
  fields: Field[],
  { first, machine }: { first: boolean; machine: boolean },
): number {
  const { all, index, label } = field;
  const meaning = meaningOfHeader(label);
  if ((machine && (!first || all.some(isTime))) || isMistyped(field, fields)) return 0;
  if (meaning && !OPEN_TO_NAMES.includes(meaning)) return 0;
  const isNoMachine = (other: Field): boolean =>
    count(other.all, isTime) * 2 <= other.all.length || couldBeIds(other.all);
  const early = first || (index < 3 && fields.slice(0, index).every(isNoMachine));
  if (!early && distinct(all.filter(isGiven)) < all.length) return 0;
  return meaning ? 2.5 : early ? 6 : 2;
}

/** A machine's column with more typos than times must not pass for names. */
function isMistyped(field: Field, fields: Field[]): boolean {
  const given = field.all.filter(isGiven);
  const numbers = given.filter(isTime);
  const nearly = given.every((value) => isTime(value) || isNearlyTime(value) || isPlaceholder(value));
  if (looksLikeCodes(numbers, usualBeside(field, fields))) return false;
  if (field.index > 0) return numbers.length * 6 > given.length || given.every(isPlaceholder);
  return nearly && numbers.length > 0 && !isHeaded(fields);
}

/** Whether a first column of numbers is the jobs' numbers, though no header says so. */
function holdsIds(field: Field, fields: Field[]): boolean {
  const given = field.all.filter(isGiven);
  const numbers = given.filter(isTime);
  const usual = usualBeside(field, fields);
  const headed = isHeaded(fields);
  if (Number.isNaN(usual)) return false;
  if (looksLikeCodes(numbers, usual) && (headed || numbers.length > 2 || !isShown(field.strip))) return true;
  if (given.some(isWord) || given.length < field.all.length - 1 || !couldBeIds(given)) return false;
  const corner = ["job", "item", "machine", "step"].includes(field.label.meaning ?? "");
  if (!field.strip.selected || (headed && field.header === "") || corner) return true;
  const long =
    given.length > 2 &&
    given.every(
      ({ text, amount }) => text.length > 2 && text.length === given[0].text.length && amount > 8 * usual,
    ) &&
    given.some(({ amount }) => amount % 5 > 0);
  if (long && headed && !fields.some(({ all }) => all.every(isWord))) return true;
  const rest = fields.filter(
    (other) => other !== field && !meaningOfHeader(other.label) && other.all.some(isTime),
  );
  const series = commonSeries(rest.map(({ header }) => header));
  if (
    series &&
    rest.every(({ header }) => seriesOf(header) === series) &&
    !fields.some(({ all }) => all.every(isWord))
  )
    return true;
  const steps = given.length > 3 && given.every(({ amount }, i) => amount === 10 * (i + 1)) && headed;
  if (!isSerial(given)) return steps || (countsUp(given) && given.length > (headed ? 3 : 4));
  return (
    given.length > 3 ||
    (given.length > 1 &&
      (headed ? given.length > 2 || usual > 4 : usual > 3 * given.length && given.length > 2))
  );
}

/** Jobs with no name are numbered as listed. Jobs of one name are told apart by a count. */
export function jobNames(
  texts: (string | undefined)[],
  findings: Findings,
  numbers = texts.map((_, job) => job + 1),
): string[] {
  const names = texts.map((text, job) => text || `Job ${numbers[job]}`);
  const unnamed = names.filter((_, job) => texts[job] === "");
  if (unnamed.length > 0) tell(findings, "unnamed-jobs", { names: unnamed });
  const apart = tellApart(names);
  const repeated = new Set(names.filter((name, job) => name !== apart[job]));
  if (repeated.size > 0) tell(findings, "namesakes", { names: [...repeated] });
  return apart;
}

/** "Pump", "Pump" becomes "Pump", "Pump (2)". */
export function tellApart(names: string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let number = (counts.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} (${number})`)) number++;
    counts.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}
