// Columns of numbers whose header says nothing that we know, and which stand out from the machines.
import type { Doubt } from "../../messages/catalog/columns";
import type { Reason } from "../../messages/catalog/reasons";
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
import { commonSeries, says, seriesOf } from "../words/labels";
import { type Field, isHeaded, type Judge, leftOut, withRoleOf } from "./fields";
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

/** Leaves out what is surely no machine, and says what is unusual about the rest. */
export function* byLikeness(fields: Field[]): ReturnType<Judge> {
  const isMachine = machineTest(fields);
  const machines = (): Field[] => withRoleOf(fields, "machine");
  const open = (): Field[] => machines().filter((field) => !isMachine(field) && field.all.some(isTime));

  for (const field of open()) {
    const reason =
      machines().length > 1
        ? whyNoMachine(field, fields)
        : field.all.every(({ text }) => LONG_CODE.test(text)) && "codes";
    if (reason) yield [field, leftOut(reason)];
  }
  const foreign = isForeign(fields);
  for (const field of open()) {
    const others = machines().filter((other) => other !== field && other.all.some(isTime));
    if (others.length === 0) continue;
    const strong = strongDoubt(field, others, fields);
    const weak = [...weakDoubts(field, others), ...doubtsAsNames(field, others, fields)];
    // Bare numbers cannot be expected to explain themselves, so they are never asked about.
    const doubts: Doubt[] = !isHeaded(fields)
      ? weak.filter((doubt) => doubt === "larger")
      : strong
        ? [strong, ...weak, ...(isLongerThanAllWork(field, others) ? (["larger"] as const) : [])]
        : weak.length > 0
          ? [...weak, ...(foreign ? (["unknown-word"] as const) : [])]
          : couldBeACount(field, others)
            ? ["like-a-count"]
            : [];
    yield [field, { role: "machine", reason: field.reason!, doubts }];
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

function whyNoMachine(field: Field, fields: Field[]): Reason | undefined {
  const given = field.all.filter(isGiven);
  const names = fields.find(({ role }) => role === "names");
  const machines = fields.filter(({ role }) => role === "machine");
  const headed = isHeaded(fields);
  if (field.label.unit) return undefined;
  const beforeNames =
    names &&
    field.index < names.index &&
    count(machines, ({ index }) => index > names.index) >=
      count(machines, ({ index }) => index < names.index);
  if (beforeNames && given.every(isTime)) return isSerial(given) ? "serial" : "before-names";
  if (!headed)
    return names && looksLikeCodes(given, usualBeside(field, fields)) && given.length > 2
      ? "codes"
      : undefined;
  if (given.length === field.all.length && given.length > 3 && isSerial(given)) return "serial";
  if (given.length > 1 && given[0].text.length > 3 && looksLikeCodes(given, usualBeside(field, fields)))
    return "codes";

  const times = machines.find(
    ({ group }) => group && (says(group, "time", "machine", "step") || group.unit),
  )?.group;
  if (times && !field.group && count(machines, ({ group }) => group === times) > 1) return "outside-group";
  const durations = count(machines, ({ all }) =>
    all.slice(0, SAMPLE).some(({ kind }) => kind === "duration"),
  );
  if (
    durations > 1 &&
    durations * 2 > machines.length &&
    given.every(({ kind, amount, unit }) => kind === "number" && !unit && Number.isInteger(amount)) &&
    given.some(({ amount }) => amount > 0)
  ) {
    return machines.indexOf(field) === 0 ? "not-times" : undefined;
  }
  return undefined;
}

function strongDoubt(field: Field, others: Field[], fields: Field[]): Doubt | undefined {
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
    return "called-a-total";
  const onlyTime = others.length === 1 && says(others[0].label, "time") && others[0].label.words.length > 0;
  if (onlyTime && !field.label.meaning && !field.label.unit && field.header !== "") return "beside-the-time";
  if (field.header === "" && others.every(({ header }) => header !== "")) return "no-header";
  if (
    !withUnit(field) &&
    count(others, states) > 1 &&
    count(others, states) >= others.length - 1 &&
    (first || last || !others.every(states))
  )
    return "no-unit";
  if (
    full &&
    given.length > 3 &&
    isRanking(given) &&
    (given.length > 5 || usualBeside(field, fields) > 2 * given.length)
  )
    return "ranks";
  if (
    first &&
    full &&
    given.length > 4 &&
    couldBeIds(given) &&
    ascends(given) &&
    !fields.some(({ role }) => role === "names")
  )
    return "rises";
  if (
    full &&
    given.length > 2 &&
    given.every(({ amount }) => amount === 0 || amount === 1) &&
    distinct(given) > 1 &&
    usualBeside(field, fields) > 4
  )
    return "yes-or-no";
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
    return "apart";
  const varied = distinct(given) * 3 > given.length * 2 && given.length > 2;
  if ((first || last) && varied && others.length > 1 && isLongerThanAllWork(field, others))
    return "longer-than-all";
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
  return longer.length >= MOST_JOBS * own.length && typical(own) > 2 * usual;
}

function weakDoubts(field: Field, others: Field[]): Doubt[] {
  const doubts: Doubt[] = [];
  const edge = field.index < others[0].index || field.index > others.at(-1)!.index;
  const series = commonSeries(others.map(({ header }) => header));
  if (
    edge &&
    series &&
    others.every(({ header }) => seriesOf(header) === series) &&
    /\p{L}/u.test(field.header)
  )
    doubts.push("outside-series");
  const size = ({ all }: Field): number => typical(amountsOf(all.slice(0, SAMPLE)));
  const alike = others
    .filter(({ label }) => label.unit === field.label.unit)
    .map(size)
    .sort((a, b) => a - b);
  const [far, near] = [
    doubts.length > 0 ? FAR_OUTSIDE_SERIES : FAR,
    field.all.length > 2 && alike.length > 0,
  ];
  if (near && size(field) > far * Math.max(...alike)) doubts.push("larger");
  else if (
    near &&
    edge &&
    size(field) * far < Math.min(...alike) &&
    field.all.every(({ amount }) => Number.isInteger(amount))
  )
    doubts.push("smaller");
  if (edge && !series && doubts.length > 0 && others.length > 1 && others.every(({ label }) => label.trade))
    doubts.push("no-trade");
  const whole = ({ all }: Field): boolean => all.every(({ amount }) => !(amount % 1));
  if (edge && doubts.length > 0 && others.length > 1 && whole(field) && !others.some(whole))
    doubts.push("whole");
  if (says(field.label, "setup") && !others.some(({ label }) => says(label, "setup")) && others.length > 1)
    doubts.push("setup");
  return doubts;
}

/** Most tables name their jobs first. */
function doubtsAsNames(field: Field, others: Field[], fields: Field[]): Doubt[] {
  if (
    field.index > 0 ||
    fields.some(({ role }) => role === "names") ||
    !others.every(({ label }) => label.trade)
  )
    return [];
  return ["first", ...(couldBeIds(field.all) && others.length > 1 ? (["ids"] as const) : [])];
}
