import { reportOf } from "../../src/report/report";
import { optimum } from "../checker";

/** A plan for a small shop, solved by trying every order. */
export function planFor(shop, extra = {}) {
  const { order, value } = optimum(shop);
  return planWith(shop, { order, value, lowerBound: value, status: "optimal" }, extra);
}

export function planWith(shop, solution, extra = {}) {
  const problem = {
    jobs: shop.times.map((_, job) => `Job ${job + 1}`),
    machines: shop.times[0].map((_, machine) => `M${machine + 1}`),
    ticksPerUnit: 1,
    unit: null,
    writtenAsDurations: false,
    ...shop,
    ...extra,
  };
  return reportOf({ problem, solution: { seconds: 0, ...solution }, notes: [], source: "Jobs!A1:D6" });
}

/** Times from 1 to 99 that look random, in the order as listed. */
export function largePlan(jobs, machines, extra = {}) {
  const times = Array.from({ length: jobs }, (_, job) =>
    Array.from(
      { length: machines },
      (_, machine) => 1 + (((job + 3) * (machine + 7) * 7919 + job * job) % 99),
    ),
  );
  const solution = { order: times.map((_, job) => job), value: 0, lowerBound: 1, status: "best-found" };
  return planWith({ goal: "waiting", skips: "pass", times }, solution, extra);
}

/** From Monday 4 January 2027 at 08:00; weekdays, with half an hour for lunch. */
export const CALENDAR = {
  start: Date.UTC(2027, 0, 4, 8) / 1000,
  workingDays: [true, true, true, true, true, false, false],
  shifts: [
    { from: 8 * 3600, to: 12 * 3600 },
    { from: 12.5 * 3600, to: 16.5 * 3600 },
  ],
  holidays: [],
};

export const MINUTES = { unit: "minutes" };
export const HUNDREDTHS = { ticksPerUnit: 100, importanceScale: 10 };
export const DURATIONS = { unit: "seconds", writtenAsDurations: true, numberFormat: "h:mm" };
