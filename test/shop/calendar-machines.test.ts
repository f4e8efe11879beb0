import fc from "fast-check";
import { expect, test } from "vitest";
import { momentAfter, workingTime } from "../../src/shop/calendar";
import { sharedCalendar, timeOffShift, withDowntime } from "../../src/shop/calendar-machines";
import { workBefore } from "../../src/shop/time-off";
import { check } from "../property";
import { isWorked } from "./minutes";

const FIRST_DAY = 20_820;
/** Every exception ends within three weeks, so the last three show the repeat. */
const DAYS = 46;

const upTo = (max, min = 0) => fc.integer({ min, max });
/** In minutes, and often on the hour, so that edges meet. */
const minutes = (max, min = 0) =>
  fc.oneof(
    upTo(max, min),
    upTo(Math.floor(max / 240), Math.ceil(min / 240)).map((n) => n * 240),
  );
const span = (latest, longest, origin = 0) =>
  fc
    .tuple(minutes(latest), minutes(longest, 1))
    .map(([from, length]) => ({ from: origin + from * 60, to: origin + (from + length) * 60 }));
const days = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
const shift = fc
  .tuple(span(1799, 1440), fc.option(days, { nil: undefined, freq: 2 }))
  .map(([hours, days]) => ({ ...hours, days }));
const week = fc
  .record({ workingDays: days, shifts: fc.array(shift, { minLength: 1, maxLength: 3 }) })
  .filter(({ workingDays, shifts }) =>
    workingDays.some((worked, day) => worked && shifts.some(({ days }) => !days || days[day])),
  );
const machine = fc.record({
  week: upTo(2),
  overtime: fc.array(span(17 * 1440, 2 * 1440, FIRST_DAY * 86400), { maxLength: 2 }),
  downtime: fc.array(span(3000, 1500, -14_400), { maxLength: 2 }),
});
const shops = fc.record({
  start: minutes(7 * 1440).map((minute) => FIRST_DAY * 86400 + minute * 60),
  holidays: fc.array(upTo(FIRST_DAY + 18, FIRST_DAY - 2), { maxLength: 4 }),
  weeks: fc.tuple(week, week, week),
  machines: fc.array(machine, { minLength: 1, maxLength: 3 }),
});

test("the plan's clock and each machine's time off agree with a count of every minute", () => {
  const property = fc.property(fc.noBias(shops), ({ start, holidays, weeks, machines }) => {
    const own = machines.map(({ week, overtime }) => ({ start, holidays, ...weeks[week], overtime }));
    const clock = sharedCalendar({ start, holidays, ...weeks[0] }, own);
    const timeOff = timeOffShift(clock, own).map((off, i) => withDowntime(off, machines[i].downtime));
    for (const { pauses, repeat } of timeOff.filter(Boolean)) {
      const edges = [-1, ...pauses.flatMap(({ from, to }) => [from, to])];
      expect(edges.every((edge, i) => Number.isInteger(edge) && (i === 0 || edge > edges[i - 1]))).toBe(true);
      if (repeat) expect(edges.at(-1)).toBeLessThanOrEqual(repeat.from + repeat.every);
    }

    let time = 0;
    const worked = machines.map(() => 0);
    for (let minute = start / 60; minute < (FIRST_DAY + DAYS) * 1440; minute++) {
      if (workingTime(clock, minute * 60) !== time) return false;
      const onShift = own.map((calendar) => isWorked(calendar, minute));
      if (!onShift.includes(true)) continue;
      if (momentAfter(clock, time, "start") !== minute * 60) return false;
      machines.forEach(({ downtime }, i) => {
        if (onShift[i] && !downtime.some(({ from, to }) => from <= time && time < to)) worked[i] += 60;
      });
      time += 60;
      if (momentAfter(clock, time, "end") !== minute * 60 + 60) return false;
      if (timeOff.some((off, i) => workBefore(off, time) !== worked[i])) return false;
    }
    return true;
  });
  check(property, { seed: 13, numRuns: 40 });
});
