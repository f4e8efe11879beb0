import { DAY, secondsPerUnit } from "../shop/calendar";
import { UNIT_SIGNS, workTimes } from "../shop/figures";
import type { Problem, Unit } from "../shop/problem";
import { textWidth } from "./page";

/** How a problem's times appear in cells. */
export interface TimeScale {
  /** Ticks as the number that a cell holds: in the table's unit, or in days where Excel shows a duration. */
  value(ticks: number): number;
  format: string;
  /** Ticks as words in a sentence. */
  text(ticks: number): string;
  /** The width of a column for times up to this. */
  width(ticks: number): number;
  /** As in "in minutes", or empty. */
  unit: string;
}

export function timeScale(problem: Problem): TimeScale {
  return problem.writtenAsDurations ? durationScale(problem) : numberScale(problem);
}

function durationScale(problem: Problem): TimeScale {
  const { ticksPerUnit, numberFormat = "" } = problem;
  const ticks = allTimes(problem);
  const places = Math.min(3, decimalsFor(ticks, ticksPerUnit));
  const seconds = /:ss?/i.test(numberFormat) || ticks.some((time) => time % (60 * ticksPerUnit) !== 0);
  const inMinutes = /^\[?mm?\]?:ss?/i.test(numberFormat);
  // The brackets keep 25 hours from showing as 1:00.
  const format =
    (inMinutes ? "[mm]" : "[h]:mm") + (seconds ? ":ss" : "") + (places ? `.${"0".repeat(places)}` : "");
  const text = (time: number): string => {
    const all = Math.round(time / ticksPerUnit);
    const minutes = Math.floor(all / 60);
    const parts = [
      ...(inMinutes ? [minutes] : [Math.floor(minutes / 60), minutes % 60]),
      ...(seconds ? [all % 60] : []),
    ];
    return parts.map((part, index) => String(part).padStart(index === 0 ? 1 : 2, "0")).join(":");
  };
  return {
    value: (time) => time / (ticksPerUnit * DAY),
    format,
    text,
    width: (time) => textWidth(text(time) + "0".repeat(places + 1)),
    unit: inMinutes
      ? "in minutes and seconds"
      : seconds
        ? "in hours, minutes and seconds"
        : "in hours and minutes",
  };
}

function numberScale(problem: Problem): TimeScale {
  const { ticksPerUnit, numberFormat = "" } = problem;
  const needed = decimalsFor(allTimes(problem), ticksPerUnit);
  // Twenty minutes are 0.333… hours, to any number of places.
  const places = needed <= MAX_DECIMALS ? needed : 2;
  const ownFormat = /[0#]/.test(numberFormat) ? numberFormat : undefined;
  const text = (time: number): string => (time / ticksPerUnit).toFixed(places);
  return {
    value: (time) => time / ticksPerUnit,
    format: ownFormat ?? (places ? `0.${"0".repeat(places)}` : "General"),
    text,
    // A format's own text, decimals and separators are at most about as long as the format.
    width: (time) => textWidth(text(time) + (ownFormat?.split(";")[0].replace(/["\\]|\[.*?\]/g, "") ?? "0")),
    unit: problem.unit ? `in ${problem.unit}` : "",
  };
}

/** A number format followed by the unit's name, as in 1 hour, 2 hours and 1.0 hours. */
export function withUnit(format: string, unit: Unit): string {
  const plural = `${format}" ${unit}"`;
  return format.includes(".") ? plural : `[=1]${format}" ${unit.slice(0, -1)}";${plural}`;
}

/** How lengths of time appear that nothing has to be added to, such as a machine's idle time. */
export interface SpanScale extends Pick<TimeScale, "value" | "format" | "text"> {
  /** These convert a product or a single term of a formula, from and to the scale of the times. */
  fromTime(term: string): string;
  toTime(term: string): string;
}

/** A plan in dates has long spans in hours; any other has them as its times. */
export function spansOf(problem: Problem, makespan: number): SpanScale {
  const hours = problem.calendar && spansInHours(problem, makespan);
  if (hours) return hours;
  const { value, format, text: bare } = timeScale(problem);
  const sign = problem.unit && !problem.writtenAsDurations ? ` ${UNIT_SIGNS[problem.unit]}` : "";
  const text = (ticks: number): string => bare(ticks) + sign;
  return { value, format, text, fromTime: (term) => term, toTime: (term) => term };
}

/** A plan that is shorter than this many hours is read in the table's own unit. */
const LONG_PLAN = 4;

/** Hours, where the table counts in less and the plan is long. */
export function spansInHours(problem: Problem, makespan: number): SpanScale | undefined {
  const { unit, ticksPerUnit, writtenAsDurations } = problem;
  if (unit !== "seconds" && unit !== "minutes") return undefined;
  const unitsPerHour = 3600 / secondsPerUnit(unit);
  const value = (ticks: number): number => ticks / (ticksPerUnit * unitsPerHour);
  if (value(makespan) < LONG_PLAN) return undefined;
  const [from, to] = writtenAsDurations ? ["*24", "/24"] : [`/${unitsPerHour}`, `*${unitsPerHour}`];
  return {
    value,
    format: '#,##0.0" h"',
    text: (ticks) =>
      value(ticks) < 1 ? `${Math.ceil(60 * value(ticks))} min` : `${value(ticks).toFixed(1)} h`,
    fromTime: (term) => `(${term}${from})`,
    toTime: (term) => term + to,
  };
}

const MAX_DECIMALS = 6;

/** The decimal places that show all of them exactly; one more than MAX_DECIMALS if there is no such number. */
function decimalsFor(ticks: number[], ticksPerUnit: number): number {
  let places = 0;
  for (const time of ticks) {
    while (places <= MAX_DECIMALS && ((time % ticksPerUnit) * 10 ** places) % ticksPerUnit !== 0) places++;
  }
  return places;
}

/** Every start and end is a sum of these. */
function allTimes(problem: Problem): number[] {
  const { release = [], freeFrom = [], due = [], changeovers } = problem;
  const tables = [...new Set(changeovers?.times)];
  const lists = [...workTimes(problem), release, freeFrom, due.map((time) => time ?? 0), ...tables.flat()];
  const different = new Set<number>();
  for (const list of lists) for (const time of list) different.add(time);
  return [...different];
}
