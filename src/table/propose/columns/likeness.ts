// Columns of numbers whose header says nothing that we know, and which stand out from the machines.
import type { Doubt } from "../../../messages/catalog/columns";
import type { Reason } from "../../../messages/catalog/reasons";
import { largest, sum } from "../../../shop/numbers";
import { withRoleOf } from "../../apply/columns";
import {
  amountsOf,
  ascends,
  CODE_DIGITS,
  couldBeIds,
  count,
  distinct,
  isPlainWhole,
  isRanking,
  isSerial,
  looksLikeCodes,
  most,
  risesEvenly,
  typical,
} from "../../cells/patterns";
import { sizesOf } from "../../cells/sums";
import { isGiven, isTime, isWord, type Value } from "../../cells/values";
import { commonSeries, says } from "../../words/labels";
import { holding, type Strengths } from "../evidence";
import { areOneSeries, type Field, isHeaded, type Judge, leftOut } from "./fields";
import { machineTest } from "./header-and-cells";
import { usualBeside } from "./names";

/** Each column is set against every other, by this many of their cells. */
const SAMPLE = 50;
/** Numbers this many times larger or smaller than all the others' stand out; less will do outside their series. */
const FAR = 4;
const FAR_OUTSIDE_SERIES = 2.5;
/** A due date lies past the job's own work for this share of the jobs. */
const MOST_JOBS = 0.8;
/** No time has so many digits, in any unit. */
const LONG_CODE = /^\d{8,}$/;

/** From so many jobs up, a pattern in a column is no chance. */
const SURE_FROM = { size: 3, flags: 3, serial: 4, ranks: 4, ranksAlone: 6, flagsAlone: 5, rises: 5 };
/** Beside times above this, 0 and 1 are no times. */
const TIMES_OVER_FLAGS = 4;
/** A due date differs for this share of the jobs. */
const VARIED = 2 / 3;
/** A column at the edge with numbers this many times the usual ones is no part of a job's work. */
const NO_WORK = 3;
/** Beside times of which this share have decimals, whole numbers throughout are something else. */
const FRACTIONS = 0.6;

/** Leaves out what is surely no machine, and says what is unusual about the rest. */
export function* byLikeness(fields: Field[]): ReturnType<Judge> {
  const isMachine = machineTest(fields);
  const machines = (): Field[] => withRoleOf(fields, "machine");
  const open = (): Field[] => machines().filter((field) => !isMachine(field) && field.all.some(isTime));

  for (const field of open()) {
    const [reason] =
      machines().length > 1
        ? holding(field.label.unit ? {} : reasonsAgainst(field, fields))
        : holding({ codes: field.all.every(({ text }) => LONG_CODE.test(text)) });
    if (reason) yield [field, leftOut(reason)];
  }
  const foreign = isForeign(fields);
  for (const field of open()) {
    const others = machines().filter((other) => other !== field && other.all.some(isTime));
    if (others.length === 0) continue;
    const odd = oddities(field, others, fields);
    // Bare numbers cannot be expected to explain themselves, so they are never asked about.
    const signs = isHeaded(fields)
      ? {
          ...otherMeanings(field, others, fields),
          ...odd,
          "unknown-word": foreign && holding(odd).length > 0,
        }
      : { larger: odd.larger };
    const hints = holding(faintSigns(field, others, fields));
    yield [field, { role: "machine", reason: field.reason!, doubts: holding<Doubt>(signs), hints }];
  }
}

/** No header is in words that we know. */
export function isForeign(fields: Field[]): boolean {
  const isMachine = machineTest(fields);
  return (
    isHeaded(fields) &&
    count(withRoleOf(fields, "machine"), ({ all }) => all.some(isTime)) > 1 &&
    fields.every((field) => !field.label.meaning && !isMachine(field) && !field.label.unit)
  );
}

/** Each is enough to leave the column out. */
function reasonsAgainst(field: Field, fields: Field[]): Strengths<Reason> {
  const given = field.all.filter(isGiven);
  const [names] = withRoleOf(fields, "names");
  const machines = withRoleOf(fields, "machine");
  const headed = isHeaded(fields);
  const beforeNames =
    field.index < names?.index && !most(machines, ({ index }) => index < names.index) && given.every(isTime);
  const times = machines.find(
    ({ group }) => group && (says(group, "time", "machine", "step") || group.unit),
  )?.group;
  const durations = machines.filter(({ all }) =>
    all.slice(0, SAMPLE).some(({ kind }) => kind === "duration"),
  );
  const long = headed ? given.length > 1 && given[0].text.length >= CODE_DIGITS : names && given.length > 2;
  return {
    serial:
      isSerial(given) &&
      (beforeNames || (headed && given.length === field.all.length && given.length >= SURE_FROM.serial)),
    "before-names": beforeNames,
    codes: long && looksLikeCodes(given, usualBeside(field, fields)),
    "outside-group": times && !field.group && count(machines, ({ group }) => group === times) > 1,
    "not-times":
      headed &&
      field === machines[0] &&
      durations.length * 2 > machines.length &&
      given.every(isPlainWhole) &&
      given.some(({ amount }) => amount > 0),
  };
}

/** What else than a machine the column looks like. */
function otherMeanings(field: Field, others: Field[], fields: Field[]): Strengths<Doubt> {
  const { label, header, all } = field;
  const given = all.filter(isGiven);
  const jobs = given.length === all.length ? given.length : 0;
  const [first, last] = [field.index < others[0].index, field.index > others.at(-1)!.index];
  const several = others.length > 1;
  const headedAsTimes = others.some((other) => says(other.label, "time"));
  // A unit on a cell here and there marks an exception, and says nothing about a column without one.
  const withUnits = count(others, (other) => shareWithUnit(other) * 2 >= 1);
  return {
    "called-a-total": label.meaning === "total" || (says(label, "time") && several && !headedAsTimes),
    "beside-the-time":
      !several &&
      headedAsTimes &&
      others[0].label.words.length > 0 &&
      !label.meaning &&
      !label.unit &&
      header !== "",
    "no-header": header === "" && others.every((other) => other.header !== ""),
    "no-unit":
      !shareWithUnit(field) &&
      withUnits >= Math.max(2, others.length - 1) &&
      (first || last || withUnits < others.length),
    ranks:
      jobs >= SURE_FROM.ranks &&
      isRanking(given) &&
      (jobs >= SURE_FROM.ranksAlone || usualBeside(field, fields) > 2 * jobs),
    rises: first && jobs >= SURE_FROM.rises && ascends(given) && couldBeIds(given) && !isNamed(fields),
    "yes-or-no":
      jobs >= SURE_FROM.flags &&
      given.every(({ amount }) => amount === 0 || amount === 1) &&
      distinct(given) > 1 &&
      usualBeside(field, fields) > TIMES_OVER_FLAGS,
    apart: first && isApart(field, others, fields, isWord),
    "longer-than-all":
      (first || last) &&
      several &&
      given.length >= SURE_FROM.size &&
      distinct(given) > VARIED * given.length &&
      isLongerThanAllWork(field, others),
  };
}

/** Patterns in too few jobs, or under too few headers, for a question. Any of them is a warning. */
function faintSigns(field: Field, others: Field[], fields: Field[]): Strengths<Doubt> {
  const { all, index, label } = field;
  const [first, last] = [index < others[0].index, index > others.at(-1)!.index];
  if (label.unit || !(first || last)) return {};
  const amounts = amountsOf(all);
  const usual = usualBeside(field, fields);
  return {
    "no-unit": !shareWithUnit(field) && others.every((other) => shareWithUnit(other) === 1),
    apart: isApart(field, others, fields, isGiven),
    "even-steps":
      all.length >= SURE_FROM[index === 0 && !isNamed(fields) ? "size" : "serial"] &&
      risesEvenly(all) &&
      !others.some((other) => risesEvenly(other.all)),
    whole:
      all.length >= SURE_FROM.size &&
      all.every(isPlainWhole) &&
      others.length > 1 &&
      others.every((other) => count(other.all, ({ amount }) => amount % 1 > 0) > FRACTIONS * all.length),
    "yes-or-no":
      all.length > 1 &&
      amounts.includes(1) &&
      amounts.every((amount) => amount === 0 || amount === 1) &&
      (usual > TIMES_OVER_FLAGS || (all.length >= SURE_FROM.flagsAlone && usual > 1)),
    ranks:
      all.length > 1 &&
      amounts.length === all.length &&
      isRanking(all) &&
      (all.length >= SURE_FROM.ranksAlone || usual > FAR * all.length),
    smaller:
      all.length >= SURE_FROM.size &&
      others.length > 1 &&
      all.every(isPlainWhole) &&
      2 * FAR * largest(amounts) < Math.min(...others.map(sizeOf)),
    larger:
      all.length < SURE_FROM.size &&
      amounts.length === all.length &&
      Math.min(...amounts) > FAR * Math.max(FAR * usual, ...others.flatMap((other) => amountsOf(other.all))),
    // Under a header that we do not know, only its usual place before the times gives a quantity away.
    "no-trade":
      first &&
      others.length > 1 &&
      isHeaded(fields) &&
      areTrades(others) &&
      all.every((cell) => isPlainWhole(cell) && cell.amount > 0),
  };
}

/** Columns with such cells part it from the other machines, which stand together. */
function isApart(field: Field, others: Field[], fields: Field[], parts: (value: Value) => boolean): boolean {
  const [from, to] = [others[0].index, others.at(-1)!.index];
  const parted = (left: number, right: number): boolean =>
    fields
      .slice(left + 1, right)
      .some(({ all, role }) => role !== "machine" && all.slice(0, SAMPLE).some(parts));
  return others.length > 1 && (parted(field.index, from) || parted(to, field.index)) && !parted(from, to);
}

/** How the column differs from the other machines. */
function oddities(field: Field, others: Field[], fields: Field[]): Strengths<Doubt> {
  const edge = field.index < others[0].index || field.index > others.at(-1)!.index;
  const several = others.length > 1;
  const outsideSeries = edge && areOneSeries(others) && /\p{L}/u.test(field.header);

  const isWhole = ({ all }: Field): boolean => all.every(({ amount }) => !(amount % 1));
  const sizes = others.filter(({ label }) => label.unit === field.label.unit).map(sizeOf);
  const far = outsideSeries ? FAR_OUTSIDE_SERIES : FAR;
  const compared = field.all.length >= SURE_FROM.size && sizes.length > 0;
  const larger = compared && sizeOf(field) > far * Math.max(...sizes);
  const smaller =
    compared &&
    edge &&
    sizeOf(field) * far < Math.min(...sizes) &&
    field.all.every(({ amount }) => Number.isInteger(amount));
  const standsOut = edge && several && (outsideSeries || larger || smaller);
  // Most tables name their jobs first.
  const first = field.index === 0 && !isNamed(fields) && areTrades(others);
  return {
    "outside-series": outsideSeries,
    larger,
    smaller,
    "no-trade": standsOut && areTrades(others) && !commonSeries(others.map(({ header }) => header)),
    whole: standsOut && isWhole(field) && !others.some(isWhole),
    setup: several && says(field.label, "setup") && !others.some(({ label }) => says(label, "setup")),
    first,
    ids: first && several && couldBeIds(field.all),
  };
}

function sizeOf({ all }: Field): number {
  return typical(amountsOf(all.slice(0, SAMPLE)));
}

function isNamed(fields: Field[]): boolean {
  return withRoleOf(fields, "names").length > 0;
}

function areTrades(fields: Field[]): boolean {
  return fields.every(({ label }) => label.trade);
}

function shareWithUnit({ label, all }: Field): number {
  const times = all.slice(0, SAMPLE).filter(isTime);
  return (
    count(times, ({ unit, kind }) => (unit ?? label.unit) !== undefined || kind === "duration") / times.length
  );
}

function isLongerThanAllWork(field: Field, others: Field[]): boolean {
  const sizes = (some: Field): number[] =>
    sizesOf(some.all.slice(0, SAMPLE), some.label.unit ?? field.label.unit ?? others[0].label.unit);
  const own = sizes(field);
  // Another column that is just as large, at the other end, must not hide this one.
  const all = others.map(sizes);
  const usual = all.map(typical).sort((a, b) => a - b)[(all.length - 1) >> 1];
  const work = all.filter(
    (times, i) => (i > 0 && i < all.length - 1) || all.length <= 2 || typical(times) < NO_WORK * usual,
  );
  const longer = own.filter((size, job) => size > sum(work.map((times) => times[job] || 0)));
  return longer.length >= MOST_JOBS * own.length && typical(own) > 2 * usual;
}
