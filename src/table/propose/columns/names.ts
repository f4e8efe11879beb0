// Which column names the jobs, and what each job is then called.
import {
  amountsOf,
  areRound,
  ascends,
  couldBeIds,
  count,
  countsUp,
  distinct,
  isSerial,
  looksLikeCodes,
  most,
  typical,
} from "../../cells/patterns";
import { isFilled, isGiven, isNearlyTime, isPlaceholder, isTime, isWord } from "../../cells/values";
import { isShown } from "../../cells/view";
import { says } from "../../words/labels";
import { strongest, weigh } from "../evidence";
import { areOneSeries, type Field, isHeaded, type Judge } from "./fields";
import { isTimeLike, machineTest, meaningOfHeader } from "./header-and-cells";

const SAMPLE = 50;
/** Names stand among this many first columns, unless a header says otherwise or they all differ. */
const EARLY = 3;

/** How good a column is as the jobs' names, if all of them differ. */
const RANKS = {
  "job-names": 10,
  "job-numbers": 9,
  "item-names": 8,
  "item-numbers": 7,
  "id-names": 7,
  "early-text": 6,
  ids: 4,
  serial: 3,
  "other-text": 2.5,
  "late-text": 2,
  "some-id": 2,
  "dates-or-sizes": 1,
};
/** What is left of that for a column outside the selection, or hidden. */
const UNSELECTED = 0.8;
const HIDDEN = 0.7;
/** A column with more than this share of numbers among its words is a machine's, mistyped. */
const STRAY_NUMBERS = 1 / 6;

/** Numbers that count are ids once these signs add up to SURE_IDS. */
const COUNTING = { "each-job": 1, "from-one": 1, headed: 1, small: 1 };
const SURE_IDS = 5;
/** Beside times this many times the number of jobs, their numbers are small. */
const TIMES_OVER_IDS = { headed: 2, bare: 3 };
/** Numbers of three digits or more that are this many times the usual time are no times. */
const IDS_OVER_TIMES = 8;
const TENS = 10;

/** The size of the numbers in the other columns. */
export function usualBeside(field: Field, fields: Field[]): number {
  const others = fields.filter((other) => other !== field && (other.role ?? "machine") === "machine");
  return typical(
    others
      .map(({ all }) => typical(amountsOf(all.slice(0, SAMPLE))))
      .filter(Boolean)
      .sort((a, b) => a - b)
      .slice(0, Math.max(1, others.length - 1)),
  );
}

export function* byNames(fields: Field[]): ReturnType<Judge> {
  if (fields.some(({ role }) => role === "names")) return;
  const isMachine = machineTest(fields);
  const isPlainTimes = ({ index, label, all }: Field): boolean =>
    index > EARLY && !label.meaning && all.every((value) => !isGiven(value) || isTime(value));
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
  const { all, index, label, strip } = field;
  const first = field === fields.find((other) => other.all.some(isFilled));
  const meaning = meaningOfHeader(label);
  const words = count(given, (value) => !isTimeLike(value) && value.kind !== "measure");
  const dates = given.every(({ kind }) => kind === "date");
  const sizes = given.every(({ kind }) => kind === "measure");
  const texts = words * 2 > given.length || (words > 0 && !given.some(isTime));
  const open = !meaning || OPEN_TO_NAMES.includes(meaning);
  const text =
    open && texts && !dates && !(machine && (!first || all.some(isTime))) && !isMistyped(field, fields);
  const isNoMachine = (other: Field): boolean => !most(other.all, isTime) || couldBeIds(other.all);
  const early = first || (index < EARLY && fields.slice(0, index).every(isNoMachine));
  const unique = distinct(all.filter(isGiven)) === all.length;
  const counts = meaning === "position" && unique && ascends(given);
  const rank = strongest(RANKS, {
    "job-names": meaning === "job" && texts,
    "job-numbers": meaning === "job",
    "item-names": meaning === "item" && texts,
    "item-numbers": meaning === "item",
    "id-names": says(label, "id") && texts,
    "early-text": text && !meaning && early,
    ids:
      says(label, "id") ||
      (first && !texts && !sizes && !machine && !label.unit && (counts || (open && holdsIds(field, fields)))),
    "other-text": text && meaning !== undefined && (early || unique),
    "late-text": text && unique,
    "some-id": meaning === "id",
    "dates-or-sizes": first && (sizes ? !machine : dates && (meaning ?? "date") === "date"),
  });
  // A serial number gives way to any name.
  const serial = isSerial(given) || (countsUp(given) && meaning === "id");
  const quality =
    (distinct(given) / all.length) * (strip.selected ? 1 : UNSELECTED) * (strip.hidden ? HIDDEN : 1);
  return (
    Math.min(rank, serial ? RANKS.serial : rank) * quality + Number(text && first && !meaning && !machine)
  );
}

/** Columns that name the jobs if no other does. A table that was turned has "Machine" over its jobs. */
const OPEN_TO_NAMES = ["remark", "family", "machine", "step"];

/** A machine's column with more typos than times must not pass for names. */
function isMistyped(field: Field, fields: Field[]): boolean {
  const given = field.all.filter(isGiven);
  const numbers = given.filter(isTime);
  const nearly = given.every((value) => isTime(value) || isNearlyTime(value) || isPlaceholder(value));
  if (looksLikeCodes(numbers, usualBeside(field, fields))) return false;
  if (field.index > 0) return numbers.length > STRAY_NUMBERS * given.length || given.every(isPlaceholder);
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
  if (given.length < field.all.length - 1 || !couldBeIds(given)) return false;

  const labelled =
    !field.strip.selected ||
    (headed && field.header === "") ||
    ["job", "item", "machine", "step"].includes(field.label.meaning ?? "");
  const long =
    given.length > 2 &&
    !areRound(given) &&
    given.every(
      ({ text, amount }) =>
        text.length > 2 && text.length === given[0].text.length && amount > IDS_OVER_TIMES * usual,
    );
  const rest = fields.filter(
    (other) => other !== field && !meaningOfHeader(other.label) && other.all.some(isTime),
  );
  const standsOut = headed && (long || areOneSeries(rest)) && !fields.some(({ all }) => all.every(isWord));
  const counting = countsUp(given) || (headed && given.every(({ amount }, i) => amount === TENS * (i + 1)));
  const sureness = weigh(COUNTING, {
    "each-job": given.length,
    "from-one": isSerial(given),
    headed,
    small: isSerial(given) && usual > TIMES_OVER_IDS[headed ? "headed" : "bare"] * given.length,
  });
  return labelled || standsOut || (counting && sureness >= SURE_IDS);
}
