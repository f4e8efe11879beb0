// Finds each column's role from its header and from the kind of its cells.
import { type Field, leaveOut } from "./fields";
import { askWhether, capital, type Findings, list } from "../findings";
import { commonSeries, type Label, says, seriesOf } from "../words/labels";
import { amountsOf, ascends, count, typical } from "../cells/patterns";
import {
  addressOf,
  isFilled,
  isGiven,
  isNearlyTime,
  isPlaceholder,
  isSlip,
  isTime,
  isWord,
  type Value,
} from "../cells/values";
import { isShown } from "../cells/view";
import { ALSO_A_STAGE, type Meaning, meaningOf } from "../words/vocabulary";

export const NOT_TIMES = "not a machine";
export const QUANTITY = 'not a machine; if the times are per piece, make it the "quantity"';
const TEXT = "text";
/** A column of anything else can have this share of plain numbers. */
const STRAY = 0.15;

/** Whether the header marks a machine: it names one, or it is one of a series such as M1, M2, M3. */
export function machineTest(fields: Field[]): (field: Field) => boolean {
  const unexplained = fields.filter(
    ({ values, label }) => values.some(isTime) && !(label.exact && label.meaning),
  );
  const series = commonSeries(unexplained.map(({ header }) => header));
  return (field) => {
    const { label, header } = field;
    if (field.chosen) return field.role === "machine";
    if (
      series !== undefined &&
      seriesOf(header) === series &&
      !["money", "quantity", "start", "end"].includes(label.meaning ?? "")
    )
      return true;
    const numbered =
      !label.exact && (label.meaning === "machine" || label.meaning === "step") && label.words.length <= 2;
    return (
      numbered ||
      (label.trade && [undefined, "time", "machine", "step", "setup", "id"].includes(label.meaning))
    );
  };
}

/** What a header says that the column is, if not a machine. */
export function meaningOfHeader({ meaning, exact, trade, words, unit }: Label): Meaning | undefined {
  // "Machine hours" is a time.
  if (!meaning || ["time", "setup", ...(unit ? ["machine", "step"] : [])].includes(meaning)) return undefined;
  if (exact) return meaning === "due" && words.some((word) => meaningOf(word) === "id") ? "id" : meaning;
  // "Saw cost" is a cost, but "Weight check" and "Release coating" are work.
  if (["money", "quantity", "start", "date", "summary"].includes(meaning)) return meaning;
  if (meaning === "end" || meaning === "figure")
    return words[0] === "end" || (trade && meaningOf(words[0])) ? undefined : meaning;
  if (trade || words.some((word) => /\d/.test(word))) return undefined;
  if (["release", "weight", "priority", "importance", "due", "total"].includes(meaning)) return meaning;
  return !unit && words.some((word) => meaningOf(word) === "id") ? "id" : undefined;
}

/** Gives a role to each column whose header or cells rule out a machine. */
export function castByHeader(fields: Field[], findings: Findings): void {
  const isMachine = machineTest(fields);
  const timed = fields.filter(({ values }) => values.some(isTime));
  const hasStart = fields.some(({ label }) => says(label, "start"));
  for (const field of fields) {
    if (field.role) continue;
    const { label, group } = field;
    const grouped =
      group &&
      says(group, "money", "quantity", "start", "end", "figure") &&
      timed.some((other) => other.group !== group && isMachine(other));
    const ends = hasStart && label.words[0] === "finish";
    const meaning = grouped || ends ? "figure" : isMachine(field) ? undefined : meaningOfHeader(label);
    if (meaning && couldBeAStage(field, timed)) {
      const more =
        meaning === "due" ? [{ label: "No, it holds due dates", options: { due: field.key } }] : [];
      askWhether(
        findings,
        {
          cause: `${capital(field.title)} could be a stage of the work, or something else about the jobs.`,
          key: field.key,
          kind: "machine",
        },
        more,
      );
    }
    if (meaning) castAs(field, meaning, fields);
    else if (label.otherUnit) leaveOut(field, NOT_TIMES);
  }
}

/** "Delivery" can be work, and so can "Date coding" between two machines. */
function couldBeAStage(field: Field, timed: Field[]): boolean {
  const { words, otherUnit, exact, trade } = field.label;
  const beside = timed.filter(
    ({ index, label, role }) => Math.abs(index - field.index) === 1 && !role && !meaningOfHeader(label),
  );
  const doubtful = exact ? words.length === 1 && ALSO_A_STAGE.test(words[0]) : !trade && beside.length === 2;
  if (!doubtful || otherUnit || !isShown(field.strip)) return false;
  const given = field.values.filter(isGiven);
  const usual = typical(
    timed.filter((other) => other !== field).flatMap(({ values }) => amountsOf(values.slice(0, 50))),
  );
  const size = typical(amountsOf(given));
  return given.length > 0 && given.every(isTime) && size < 2.5 * usual && size > usual / 4;
}

function castAs(field: Field, meaning: Meaning, fields: Field[]): void {
  const free = (role: Field["role"]): boolean =>
    isShown(field.strip) && !fields.some((other) => other.role === role);
  const given = field.values.filter(isGiven);
  const readable = given.some((value) => isTime(value) || value.kind === "date") || given.some(isNearlyTime);
  if (meaning === "quantity") leaveOut(field, QUANTITY);
  else if ((meaning === "priority" || meaning === "weight") && readable && !field.label.otherUnit) {
    leaveOut(field, 'not a machine; if it says how much a job matters, make it the "importance"');
  } else if (meaning === "total") leaveOut(field, "a total");
  else if (meaning === "family" && free(meaning) && given.length > 0) field.role = meaning;
  else if (
    (meaning === "due" || meaning === "release" || meaning === "importance") &&
    free(meaning) &&
    readable
  )
    field.role = meaning;
  else if (meaning === "position" && free(meaning) && readable && !numbersTheLines(field, fields))
    field.role = meaning;
  else leaveOut(field, given.length === 0 ? "empty" : given.some(isWord) ? TEXT : NOT_TIMES);
}

/** "Pos." in a list is as often the line's number as a place in the order. */
function numbersTheLines(field: Field, fields: Field[]): boolean {
  const { all } = field;
  if (!all.every(isTime)) return false;
  const first = fields.slice(0, field.index).every((other) => !other.values.some(isFilled));
  return (
    (ascends(all) && (first || /^po[sz]\.?$/i.test(field.header))) ||
    count(all, ({ amount }) => amount > all.length) * 2 > all.length
  );
}

/** What is left is a machine, unless its cells are empty, dates, money or text. */
export function castByCells(fields: Field[], findings: Findings): void {
  const isMachine = machineTest(fields);
  const open = fields.filter(({ role }) => !role);
  const timed = open.filter(({ all }) => count(all, isTimeLike) * 2 > count(all, isGiven));
  const headed = fields.some(({ header }) => header !== "");

  for (const field of open) {
    const amid =
      timed.some(({ index }) => index < field.index) && timed.some(({ index }) => index > field.index);
    const place = { amid, headed, known: isMachine(field) };
    const reason = whyNoTimes(field, place);
    if (reason) leaveOut(field, reason);
    else field.role = "machine";
    if (reason === TEXT && isShown(field.strip) && mayBeMistyped(field, place)) {
      const cells = list(field.all.filter((value) => isGiven(value) && !isTime(value)).map(addressOf));
      const cause = `${capital(field.title)} could hold times, but has something else in ${cells}.`;
      askWhether(findings, { cause, key: field.key, kind: "machine" });
    }
  }
}

interface Place {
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

function isHeadedAsText({ label }: Field, { known }: Place): boolean {
  return !known && ["remark", "item", "job", "family", "id"].includes(label.meaning ?? "");
}

function whyNoTimes(field: Field, place: Place): string | undefined {
  const { amid, headed, known } = place;
  if (!field.all.some(isGiven)) {
    const unused = field.all.some(isFilled) || known || (amid && (!headed || field.header !== ""));
    return unused && !isHeadedAsText(field, place) ? undefined : "empty";
  }
  if (field.all.every((value) => isTime(value) || !isGiven(value))) return undefined;
  const times = shareOf(field, isTimeLike);
  // Excel can turn a typed 1.5 into the first of May, so dates among times are faults.
  const fewTimes = shareOf(field, isTime) <= (known ? 0 : STRAY);
  if (fewTimes && shareOf(field, ({ kind }) => kind === "date") > 0.5) return "dates";
  if (fewTimes && shareOf(field, ({ kind }) => kind === "measure") >= 0.5) return NOT_TIMES;
  if (times >= 0.5) return undefined;
  if (
    known &&
    (times > 0 ||
      field.all.length < 3 ||
      field.all.some((value) => isNearlyTime(value) || isPlaceholder(value)))
  )
    return undefined;
  return times > 0 && amid && !isHeadedAsText(field, place) ? undefined : TEXT;
}

function mayBeMistyped(field: Field, place: Place): boolean {
  const times = shareOf(field, isTimeLike);
  if (isHeadedAsText(field, place) || !(place.amid || field.header !== "" || times > 0)) return false;
  const unfilled = place.amid && shareOf(field, isPlaceholder) === 1;
  return place.known || unfilled || times > STRAY || times + shareOf(field, isNearlyTime) > 0.5;
}

export function isTimeLike(value: Value): boolean {
  return isTime(value) || isSlip(value) || value.kind === "error";
}
