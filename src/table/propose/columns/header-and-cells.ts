// Finds each column's role from its header and from the kind of its cells.
import type { Reason } from "../../../messages/catalog/reasons";
import { parseWorkingDays } from "../../../shop/calendar-text";
import { withRoleOf } from "../../apply/columns";
import { holdsPriorities } from "../../apply/convert/job-numbers";
import { amountsOf, ascends, count, most, typical } from "../../cells/patterns";
import {
  isFilled,
  isGiven,
  isNearlyTime,
  isPlaceholder,
  isSlip,
  isTime,
  isWord,
  type Value,
} from "../../cells/values";
import { isShown } from "../../cells/view";
import { commonSeries, isSetup, type Label, says, seriesOf } from "../../words/labels";
import { FIRST_OR_LAST } from "../../words/marks";
import { ALSO_A_STAGE, meaningOf, TRADE } from "../../words/vocabulary";
import type { Meaning } from "../../words/word-list";
import { holding } from "../evidence";
import { type Field, isHeaded, type Judge, leftOut, type Verdict } from "./fields";

/** A column of anything else can have this share of plain numbers. */
const STRAY = 0.15;
const SAMPLE = 50;
/** The times of a stage lie between these multiples of the usual time. */
const STAGE_SIZE = { least: 0.25, most: 2.5 };
/** "Saw cost" is a cost, whatever its other words, but "Weight check" and "Release coating" are work. */
const ALWAYS_MEANT: Meaning[] = ["money", "quantity", "start", "date", "summary"];
const MEANT_UNLESS_WORK: Meaning[] = ["release", "weight", "priority", "importance", "due", "total"];
/** The meanings that are roles too. */
const CONDITIONS = ["due", "release", "importance", "position", "family"] as const;

/** Whether the header marks a machine: it names one, or it is one of a series such as M1, M2, M3. */
export function machineTest(fields: Field[]): (field: Field) => boolean {
  const unexplained = fields.filter(
    ({ values, label }) => values.some(isTime) && !(label.exact && label.meaning),
  );
  const series = commonSeries(unexplained.map(({ header }) => header));
  return (field) => {
    const { label, header } = field;
    const inSeries =
      series !== undefined &&
      seriesOf(header) === series &&
      !["money", "quantity", "start", "end"].includes(label.meaning ?? "");
    const numbered =
      !label.exact && (label.meaning === "machine" || label.meaning === "step") && label.words.length <= 2;
    const trade =
      label.trade && [undefined, "time", "machine", "step", "setup", "id"].includes(label.meaning);
    return field.chosen ? field.role === "machine" : inSeries || numbered || trade;
  };
}

/** What a header says that the column is, if not a machine. */
export function meaningOfHeader({ meaning, exact, trade, words, unit }: Label): Meaning | undefined {
  // "Machine hours" is a time.
  if (!meaning || ["time", "setup", ...(unit ? ["machine", "step"] : [])].includes(meaning)) return undefined;
  const id = words.some((word) => meaningOf(word) === "id");
  if (exact) return meaning === "due" && id ? "id" : meaning;
  const work = trade || words.some((word) => /\d/.test(word));
  const figure =
    (meaning === "end" || meaning === "figure") && words[0] !== "end" && !(trade && meaningOf(words[0]));
  if (figure || ALWAYS_MEANT.includes(meaning) || (!work && MEANT_UNLESS_WORK.includes(meaning)))
    return meaning;
  return id && !work && !unit ? "id" : undefined;
}

/** Gives a role to each column whose header rules out a machine. */
export function* byHeader(fields: Field[]): ReturnType<Judge> {
  const isMachine = machineTest(fields);
  const timed = fields.filter(({ values }) => values.some(isTime));

  const isRate = rateTest(fields);
  for (const field of withRoleOf(fields, undefined)) {
    if (isRate(field)) continue;
    const { label, group } = field;
    const grouped =
      group &&
      says(group, "money", "quantity", "start", "end", "figure") &&
      timed.some((other) => other.group !== group && isMachine(other));

    const meaning =
      grouped || isFinish(field, fields) ? "figure" : isMachine(field) ? undefined : meaningOfHeader(label);
    if (meaning && !grouped && namesWork(field, fields) && hasSizeOfAStage(field, timed)) {
      yield [field, { role: "machine", reason: "holds-times", hints: ["could-be-a-stage"] }];
    } else if (meaning) {
      const doubts = holding({ "could-be-a-stage": couldBeAStage(field, timed) });
      yield [field, { ...verdictFor(field, meaning, fields), doubts }];
    } else if (label.otherUnit) yield [field, leftOut("not-times")];
  }
}

/** Beside a Start, "Finish" is a moment and no kind of work. */
export function isFinish({ label }: Field, fields: Field[]): boolean {
  return label.words[0] === "finish" && fields.some((other) => says(other.label, "start"));
}

/** Pieces an hour give a time where there is a quantity, unless they are just a remark beside the real times. */
export function rateTest(fields: Field[]): (field: Field) => boolean {
  const counted = fields.some(
    ({ label, role, counted }) =>
      counted || role === "quantity" || (!role && label.meaning === "quantity" && !label.rate),
  );
  const alone = !fields.some(
    (field) =>
      (field.role ?? "machine") === "machine" &&
      !field.label.otherUnit &&
      !isSetup(field) &&
      !meaningOfHeader(field.label) &&
      field.values.some(isTime),
  );
  return ({ label }) => label.rate && counted && (alone || label.trade);
}

/** "Delivery" can be work, and so can "Date coding" between two machines. */
function couldBeAStage(field: Field, timed: Field[]): boolean {
  const { words, otherUnit, exact, trade } = field.label;
  const beside = timed.filter(
    ({ index, label, role }) => Math.abs(index - field.index) === 1 && !role && !meaningOfHeader(label),
  );
  const doubtful = exact ? words.length === 1 && ALSO_A_STAGE.test(words[0]) : !trade && beside.length === 2;
  return doubtful && !otherUnit && hasSizeOfAStage(field, timed);
}

/** "Cut to length", or "Fine boring", whose first word only means something else in another language. */
function namesWork({ label: { words, exact, text, otherUnit } }: Field, fields: Field[]): boolean {
  const isAboutAnother = fields.some(
    ({ label }) => label.words.length === 1 && words.includes(label.words[0]),
  );
  const begins = ["summary", "end", "date"].includes(meaningOf(words[0]) ?? "") && !meaningOf(words.at(-1)!);
  return !exact && !otherUnit && !isAboutAnother && (begins || (TRADE.test(words[0]) && / to /i.test(text)));
}

function hasSizeOfAStage(field: Field, timed: Field[]): boolean {
  if (!isShown(field.strip)) return false;
  const given = field.values.filter(isGiven);
  const usual = typical(
    timed.filter((other) => other !== field).flatMap(({ values }) => amountsOf(values.slice(0, SAMPLE))),
  );
  const size = typical(amountsOf(given));
  return (
    given.length > 0 &&
    given.every(isTime) &&
    size < STAGE_SIZE.most * usual &&
    size > STAGE_SIZE.least * usual
  );
}

function verdictFor(field: Field, meaning: Meaning, fields: Field[]): Verdict {
  const given = field.values.filter(isGiven);
  const readable = given.some((value) => isTime(value) || value.kind === "date") || given.some(isNearlyTime);
  const role = CONDITIONS.find((condition) => condition === meaning);
  const fits =
    role === "family"
      ? given.length > 0
      : (readable ||
          (role === "due" && holdsDueInWords(field, fields)) ||
          (role === "importance" && holdsPriorities(field)) ||
          (role === "position" && given.some(({ text }) => FIRST_OR_LAST.test(text)))) &&
        !(role === "position" && numbersTheLines(field, fields));
  if (role && fits && isShown(field.strip) && withRoleOf(fields, role).length === 0)
    return { role, reason: "header" };
  const [reason] = holding<Reason>({
    quantity: meaning === "quantity" && !field.label.rate,
    total: meaning === "total",
    priority: (meaning === "priority" || meaning === "weight") && readable && !field.label.otherUnit,
    empty: given.length === 0,
    text: given.some(isWord),
  });
  return leftOut(reason ?? "not-times");
}

/** "Week 2" or "Friday" cannot be applied, and the planner must hear so. Under "Delivery" may stand a carrier. */
function holdsDueInWords({ label, values }: Field, fields: Field[]): boolean {
  return (
    label.exact &&
    !label.words.some((word) => ALSO_A_STAGE.test(word)) &&
    count(fields, (field) => says(field.label, "due")) === 1 &&
    most(values.filter(isGiven), ({ text }) => /\d/.test(text) || parseWorkingDays(text) !== null)
  );
}

/** "Pos." in a list is as often the line's number as a place in the order. */
function numbersTheLines(field: Field, fields: Field[]): boolean {
  const { all } = field;
  if (!all.every(isTime)) return false;
  const first = fields.slice(0, field.index).every((other) => !other.values.some(isFilled));
  return (
    (ascends(all) && (first || /^po[sz]\.?$/i.test(field.header))) ||
    most(all, ({ amount }) => amount > all.length)
  );
}

/** What is left is a machine, unless its cells are empty, dates, money or text. */
export function* byCells(fields: Field[]): ReturnType<Judge> {
  const isMachine = machineTest(fields);
  const open = fields.filter(({ role }) => !role);
  const timed = open.filter(({ all }) => count(all, isTimeLike) * 2 > count(all, isGiven));
  const headed = isHeaded(fields);

  for (const field of open) {
    const amid =
      timed.some(({ index }) => index < field.index) && timed.some(({ index }) => index > field.index);
    const place = { amid, headed, known: isMachine(field) };
    const reason = whyNoTimes(field, place);
    const doubts = holding({ mistyped: reason === "text" && mayBeMistyped(field, place) });
    yield [
      field,
      reason
        ? leftOut(reason, ...doubts)
        : { role: "machine", reason: place.known ? "names-a-machine" : "holds-times" },
    ];
  }
}

interface Standing {
  /** It has columns of times on both sides. */
  amid: boolean;
  /** The table has a header. */
  headed: boolean;
  /** Its header names a machine. */
  known: boolean;
}

function shareOf({ all }: Field, test: (value: Value) => boolean): number {
  return count(all, test) / count(all, isGiven);
}

function isHeadedAsText({ label }: Field, { known }: Standing): boolean {
  return !known && ["remark", "item", "job", "family", "id"].includes(label.meaning ?? "");
}

function whyNoTimes(field: Field, place: Standing): Reason | undefined {
  const { amid, headed, known } = place;
  if (!field.all.some(isGiven)) {
    // A tick list, such as "Approved", is no machine at which every job is done.
    if (!known && !amid && field.all.some(({ done }) => done)) return "text";
    const unused = known || ((amid || field.all.some(isFilled)) && (!headed || field.header !== ""));
    return unused && !isHeadedAsText(field, place) ? undefined : "empty";
  }
  if (field.all.every((value) => isTime(value) || !isGiven(value))) return undefined;
  const times = shareOf(field, isTimeLike);
  // Excel can turn a typed 1.5 into the first of May, so dates among times are faults.
  const fewTimes = shareOf(field, isTime) <= (known ? 0 : STRAY);
  const meant =
    field.all.length <= 2 || field.all.some((value) => isNearlyTime(value) || isPlaceholder(value));
  const mistyped = known ? times > 0 || meant : times > 0 && amid && !isHeadedAsText(field, place);
  return holding<Reason>({
    dates: fewTimes && shareOf(field, ({ kind }) => kind === "date") * 2 > 1,
    "not-times": fewTimes && shareOf(field, ({ kind }) => kind === "measure") * 2 >= 1,
    text: times * 2 < 1 && !mistyped,
  })[0];
}

function mayBeMistyped(field: Field, place: Standing): boolean {
  const times = shareOf(field, isTimeLike);
  if (isHeadedAsText(field, place) || !(place.amid || field.header !== "" || times > 0)) return false;
  const unfilled = place.amid && shareOf(field, isPlaceholder) === 1;
  return place.known || unfilled || times > STRAY || (times + shareOf(field, isNearlyTime)) * 2 > 1;
}

export function isTimeLike(value: Value): boolean {
  return isTime(value) || isSlip(value) || value.kind === "error";
}
