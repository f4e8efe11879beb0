// A header that numbers the machines looks like one more job.
import { namesRow } from "../../cells/keys";
import {
  amountsOf,
  CODE_DIGITS,
  couldBeIds,
  countsUp,
  isSerial,
  looksLikeCodes,
  most,
  risesEvenly,
  typical,
} from "../../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../../cells/values";
import { nameOf, type Strip } from "../../cells/view";
import { doubtJob, type Findings, tell } from "../../findings";
import { commonSeries, readLabel, says, seriesOf } from "../../words/labels";
import { type Strengths, weigh } from "../evidence";

const SAMPLE = 200;

const WEIGHTS = {
  "heads-names": 5,
  "word-over-ids": 6,
  "numbers-the-columns": 9,
  "like-codes": 4,
  "from-one": 3,
  "counts-up": 2,
  "odd-corner": 2,
  "fills-in-the-header": 3,
  "unlike-times": 1,
  "under-a-header": -2,
  "named-like-a-job": -6,
};
/** From these scores up the row is the header: with nothing said, or with a note. */
const SURE = 5;
const LIKELY = 4;
/** 1, 2, 3 is no chance if it goes on to this, or if the usual time is this many times its length. */
const LONG_COUNT = 4;
const TIMES_OVER_COUNT = 3;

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
  if (!couldBeIds(numbers) || !cells.every(isFilled) || (header && numbers.length < 2)) return false;
  if (!header && namesRow(findings.options.ignore, strip)) return true;

  const signs = (isTime(corner) ? afterNumber : afterLabel)({ strip, numbers, below, header });
  const score = weigh(WEIGHTS, signs);
  const title = nameOf(strip);
  const open = score < LIKELY && !header && !signs["named-like-a-job"];
  if (open && !isFilled(corner))
    doubtJob(findings, "job-or-not", { title, key: title, doubt: "machine-numbers" });
  else if (
    isTime(corner)
      ? score < LIKELY && countsColumns(numbers, header)
      : open && (signs["from-one"] || countsColumns(numbers))
  )
    doubtJob(findings, "doubtful-job", { title, key: title, doubt: "numbers-the-machines" });
  else if (score >= LIKELY && score < SURE && strip.selected) tell(findings, "numbered-header", { title });
  return score >= LIKELY;
}

/** The first row of numbers, and what stands around it. */
interface FirstRow {
  strip: Strip;
  numbers: Value[];
  below: Strip[];
  header?: Strip;
}

type Signs = Strengths<keyof typeof WEIGHTS>;

function afterNumber({ strip, numbers, below, header }: FirstRow): Signs {
  const [corner, side] = [strip.values[0], sideOf(below)];

  const count = numbers.length - 1;
  return {
    "from-one": count > 0 && isSerial(numbers),
    "numbers-the-columns": header && numbersTheColumns([strip, ...below]),
    "odd-corner": corner.amount === 0 && side.length > 1 && isSerial(side) && side[0].amount === 1,
    "unlike-times":
      corner.amount > 0 && (!strip.selected || (count > 1 && isUnlikeTimes(count, numbers.length, below))),
    "under-a-header": header && 2,
  };
}

/** Forms number their columns under the header, the column of names included. `named` if that is the first. */
export function numbersTheColumns([{ values }, ...below]: Strip[], named = false): boolean {
  const overWords = values.some((value, column) => isTime(value) && isWord(below[0].values[column]));
  const [next] = sideOf(below);
  const twice = (named || values.filter(isTime).length > LONG_COUNT) && values[0].text === next?.text;
  const overCodes = named && next?.text.length >= CODE_DIGITS;
  return (overWords || twice || overCodes) && isSerial(values.filter(isFilled));
}

function afterLabel({ strip, numbers, below, header }: FirstRow): Signs {
  const [corner, side] = [strip.values[0], sideOf(below)];
  const blank = !isFilled(corner);
  const usual = usualIn(below);
  const names = most(side, isWord);
  const ids = names || (side.length > 1 && isSerial(side)) || isRun(side) || looksLikeCodes(side, usual);
  const series = commonSeries(side.filter(isWord).map(({ text }) => text));
  // Under a whole header, "Station" can be a job, unless its numbers are such as machines have.
  const numbersMachines =
    !header ||
    isSerial(numbers) ||
    (numbers.length > 2 && risesEvenly(numbers)) ||
    looksLikeCodes(numbers, usual);
  const heads = (blank || numbersMachines) && (blank ? strip.values : [corner]).some(headsNames);
  const fitsTheSide = blank
    ? !ids
    : header !== undefined || (names && series !== undefined && seriesOf(corner.text) === series);
  const fromOne = (numbers.length > 1 || blank) && isSerial(numbers);
  return {
    "heads-names": heads,
    "word-over-ids": !blank && !names && ids && !header,
    "like-codes": (numbers.length > 1 || blank || series !== undefined) && looksLikeCodes(numbers, usual),
    "from-one": fromOne,
    "counts-up": !fromOne && isRun(numbers),
    "odd-corner": blank ? !header || names : !header && (!names || series !== undefined),
    "fills-in-the-header":
      header &&
      (strip.values.some((value, column) => isFilled(value) && !isFilled(header.values[column])) ||
        (heads && !says(readLabel(corner.text), "job", "item"))),
    "unlike-times":
      (fromOne && isUnlikeTimes(numbers.length, numbers.length, below)) || (blank && !strip.selected && 2),
    "under-a-header": header !== undefined,
    "named-like-a-job": fitsTheSide && !heads,
  };
}

function sideOf(rows: Strip[]): Value[] {
  return rows.map(({ values }) => values[0]).filter(isFilled);
}

function usualIn(rows: Strip[]): number {
  return typical(rows.flatMap(({ values }) => amountsOf(values.slice(1))));
}

function isUnlikeTimes(machines: number, last: number, below: Strip[]): boolean {
  return machines >= LONG_COUNT || usualIn(below) > TIMES_OVER_COUNT * last;
}

/** Two numbers follow each other by chance. */
function isRun(values: Value[]): boolean {
  return values.length > 2 && countsUp(values);
}

/** A whole row that counts up is seldom a job, unless it is short. */
function countsColumns(numbers: Value[], header?: Strip): boolean {
  return isRun(numbers) && (numbers.length >= LONG_COUNT || (header !== undefined && isSerial(numbers)));
}

/** 1, 2, 3, 1, 2, 3, as under two merged headers. */
function countsTwice(numbers: Value[]): boolean {
  const half = numbers.length / 2;
  return (
    half > 1 && isSerial(numbers.slice(0, half)) && isSerial(numbers.slice(half)) && Number.isInteger(half)
  );
}

function headsNames(value: Value): boolean {
  return isWord(value) && says(readLabel(value.text), "job", "item", "id", "machine", "step");
}
