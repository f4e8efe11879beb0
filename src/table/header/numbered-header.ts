// A header that numbers the machines looks like one more job.
import { namesRow } from "../cells/keys";
import {
  amountsOf,
  ascends,
  couldBeIds,
  count,
  countsUp,
  isSerial,
  looksLikeCodes,
  typical,
} from "../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../cells/values";
import { nameOf, type Strip } from "../cells/view";
import { doubtJob, type Findings, tell } from "../findings";
import { commonSeries, readLabel, says, seriesOf } from "../words/labels";

const SAMPLE = 200;

type Likelihood = "header" | "likely header" | "unclear" | "likely job" | "job";

/** The first row of numbers, and what stands around it. */
interface FirstRow {
  strip: Strip;
  corner: Value;
  numbers: Value[];
  /** The first column's cells below it. */
  side: Value[];
  sideIsNames: boolean;
  /** The size of the times. */
  usual: number;
  /** The numbers count up, or look like work centres' codes. */
  coded: boolean;
}

/** `timed` are the columns of numbers. `header` is the row above, if that names the columns. */
export function isNumberedHeader(
  rows: Strip[],
  { timed, header }: { timed: number[]; header?: Strip },
  findings: Findings,
): boolean {
  const [strip, ...below] = rows.slice(0, SAMPLE);
  if (below.length === 0 || namesRow(findings.options.jobs, strip)) return false;
  const [corner] = strip.values;
  const cells = timed.filter((column) => column > 0 || isTime(corner)).map((column) => strip.values[column]);
  const numbers = cells.filter(isTime);
  if (!isFilled(corner) && countsTwice(numbers)) return true;
  if (!couldBeIds(numbers) || !cells.every(isFilled)) return false;
  if (!header && namesRow(findings.options.ignore, strip)) return true;

  const side = below.map(({ values }) => values[0]).filter(isFilled);
  const usual = typical(below.flatMap(({ values }) => amountsOf(values.slice(1))));
  const coded = looksLikeCodes(numbers, usual) || (numbers.length > 2 && countsUp(numbers));
  const sideIsNames = count(side, isWord) * 2 > side.length;
  const first = { strip, corner, numbers, side, sideIsNames, usual, coded };
  const verdict = header
    ? underHeader(first, header, below[0])
    : isTime(corner)
      ? overNumbers(first)
      : isFilled(corner)
        ? afterWord(first)
        : afterBlank(first);

  const title = nameOf(strip);
  if (verdict === "unclear")
    doubtJob(findings, "job-or-not", { title, key: title, doubt: "machine-numbers" });
  else if (verdict === "likely header" && strip.selected) tell(findings, "numbered-header", { title });
  else if (verdict === "likely job")
    doubtJob(findings, "doubtful-job", { title, key: title, doubt: "numbers-the-machines" });
  return verdict === "header" || verdict === "likely header";
}

/** 1, 2, 3, 1, 2, 3, as under two merged headers. */
function countsTwice(numbers: Value[]): boolean {
  const half = numbers.length / 2;
  return (
    half > 1 && Number.isInteger(half) && isSerial(numbers.slice(0, half)) && isSerial(numbers.slice(half))
  );
}

function headsNames(value: Value): boolean {
  return isWord(value) && says(readLabel(value.text), "job", "item", "id", "machine", "step");
}

function sideIsIds({ side, sideIsNames, usual }: FirstRow): boolean {
  return (
    sideIsNames ||
    (side.length > 1 && isSerial(side)) ||
    (side.length > 2 && countsUp(side)) ||
    looksLikeCodes(side, usual)
  );
}

function underHeader(
  { strip, corner, numbers, side, sideIsNames, coded }: FirstRow,
  header: Strip,
  next: Strip,
): Likelihood {
  if (numbers.length < 2) return "job";
  if (isTime(corner)) {
    // Forms number their columns under the header, the column of names included.
    const overWords = strip.values.some((value, column) => isTime(value) && isWord(next.values[column]));
    const twice = numbers.length > 4 && corner.text === side[0]?.text;
    return (overWords || twice) && isSerial(strip.values.filter(isFilled)) ? "header" : "job";
  }
  if (isFilled(corner)) {
    if (!headsNames(corner)) return "job";
    return !isFilled(header.values[0])
      ? "header"
      : coded || !says(readLabel(corner.text), "job", "item")
        ? "likely header"
        : "job";
  }
  const merged = strip.values.some((value, column) => isTime(value) && !isFilled(header.values[column]));
  return merged && isSerial(numbers) ? "header" : sideIsNames && coded ? "likely header" : "job";
}

/** Bare numbers can have a corner of 0, or a first row that counts the columns. */
function overNumbers({ strip, corner, numbers, side, usual }: FirstRow): Likelihood {
  if (!isSerial(numbers)) return "job";
  if (corner.amount === 0)
    return side.length > 1 && isSerial(side) && side[0].amount === 1 ? "header" : "job";
  const { length } = numbers;
  return length > 4 || (length > 2 && usual > 3 * length) || (!strip.selected && length > 1)
    ? "likely header"
    : "job";
}

function afterBlank(first: FirstRow): Likelihood {
  const { strip, numbers, coded } = first;
  if (strip.values.some(headsNames)) return "header";
  if (!sideIsIds(first)) return "job";
  if (isSerial(numbers) || (coded && ascends(numbers))) return "header";
  return coded || !strip.selected ? "likely header" : "unclear";
}

function afterWord(first: FirstRow): Likelihood {
  const { corner, numbers, side, sideIsNames, usual, coded } = first;
  const serial = numbers.length > 1 && isSerial(numbers);
  if (headsNames(corner)) return "header";
  // A word over numbers is no job's name.
  if (!sideIsNames)
    return sideIsIds(first) ? "header" : numbers.length > 1 && (serial || coded) ? "likely header" : "job";
  const series = commonSeries(side.map(({ text }) => text));
  if (series !== undefined) return seriesOf(corner.text) !== series && (coded || serial) ? "header" : "job";
  if (numbers.length > 1 && looksLikeCodes(numbers, usual)) return "likely header";
  return !serial ? "job" : numbers.length > 3 || usual > 3 * numbers.length ? "likely header" : "likely job";
}
