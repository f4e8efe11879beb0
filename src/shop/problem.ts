/** What an order is judged by. Less is better. */
export type Goal =
  /** The sum over jobs of importance × finish. */
  | "waiting"
  /** The latest finish. */
  | "makespan"
  /** The sum over jobs of importance × max(0, finish − due). */
  | "lateness"
  /** The sum of importance over the jobs that finish after their due date. */
  | "late jobs";

/** At a machine that it does not use, a job either passes by or waits its turn in the line. */
export type Skips = "pass" | "wait";

export type Unit = "seconds" | "minutes" | "hours" | "days";

/** Jobs by their index in the table, first to last. */
export type Order = number[];

export const MAX_JOBS = 5000;
export const MAX_MACHINES = 100;

/** A workshop's own limits. Each of several like machines counts, and `any` counts as one. */
export const MAX_WORKSHOP_STEPS = 25_000;
export const MAX_WORKSHOP_MACHINES = 500;

/**
 * The numbers that decide a plan. Every time is a whole number of ticks from the start of the plan,
 * so that sums and comparisons are exact.
 */
export type Shop = Line | Workshop;

/** One route, one machine a stage, one order for all machines, and one calendar. */
export interface Line extends Conditions {
  skips: Skips;
  /** times[job][machine]; 0 where the job skips the machine. Every job has at least one time. */
  times: number[][];
}

/** Every other shop. A machine does one step at a time, in any order, so jobs may overtake each other. */
export interface Workshop extends Conditions {
  /** routes[job][step] holds the machines that can do the step. No list is empty, and none names a machine twice. */
  routes: Choice[][][];
  /** By machine: how many like ones there are, its copies. Infinity is `any`: no queue and no changeovers. */
  counts: number[];
  /** timeOff[machine][copy]; null where it works whenever the plan's clock runs. `any` has one entry for all. */
  timeOff?: (TimeOff | null)[][];
  /** Steps that are running or frozen. They come before all others on their machines, in this order. */
  held?: Placement[];
}

/** Where a step is done. In a list of these, a job's first entry is its first step, and so on. */
export interface Placement {
  job: number;
  machine: number;
  copy: number;
}

export interface Choice {
  machine: number;
  /** More than 0. */
  time: number;
}

/** When one machine is off shift or down while the plan's clock runs. Work and changeovers pause, and then resume. */
export interface TimeOff {
  /** Sorted, not overlapping, and never negative. A pause includes `from` but not `to`. */
  pauses: { from: number; to: number }[];
  /**
   * The stretch that begins at `from` and lasts `every` ticks, a week as a rule, repeats for ever. It holds some
   * working time, and no pause reaches past its end. Without it, the machine works on after its last pause.
   */
  repeat?: { from: number; every: number };
}

export function isWorkshop(shop: Shop): shop is Workshop {
  return "routes" in shop;
}

export function machineCount(shop: Shop): number {
  return isWorkshop(shop) ? shop.counts.length : shop.times[0].length;
}

/** Whether the job has a `position`. */
export function isFixed(shop: Shop, job: number): boolean {
  return (shop.position?.[job] ?? null) !== null;
}

/** What lines and workshops share. A condition that the table does not have is left out. */
export interface Conditions {
  goal: Goal;
  /** By job. Negative when already past; null when the job has no due date. */
  due?: (number | null)[];
  /** By job: it cannot start earlier. Never negative. */
  release?: number[];
  /** By job: a whole number, 0 or more. */
  importance?: number[];
  /**
   * By job: its fixed place in the order, counted from 0. No two are the same. In a workshop, these jobs are placed
   * first, in that order and by the priority rule, and the others are planned around them.
   */
  position?: (number | null)[];
  /** By machine, for all its copies: when it can take its first job. Never negative. */
  freeFrom?: number[];
  changeovers?: Changeovers;
  /** The job to finish as early as can be without harm to any other. The goal then only makes the plan without it. */
  quote?: number;
}

export interface Changeovers {
  families: string[];
  /** By job: an index into `families`. */
  family: number[];
  /** times[machine][from][to]. A machine's first job needs no changeover. */
  times: number[][][];
  /** Shaped like `times`, which has 0 for these. Absent if every changeover is allowed. */
  forbidden?: boolean[][][];
}

/** A shop with its names and units: all that is needed to show a plan in the planner's terms. */
export type Problem = LineProblem | WorkshopProblem;
export type LineProblem = Line & Labels;
export type WorkshopProblem = Workshop & Labels;

export interface Labels {
  jobs: string[];
  machines: string[];
  /** The names as a sheet should hold them: a number where the table's cell was one. Absent if none was. */
  jobCells?: (string | number)[];
  machineCells?: (string | number)[];
  /** A time in `unit` is ticks / ticksPerUnit. */
  ticksPerUnit: number;
  /** The importance that the planner gave is importance / importanceScale. Absent means 1. */
  importanceScale?: number;
  unit: Unit | null;
  /** The times were written as h:mm or the like. `unit` is then seconds, and sheets hold fractions of a day. */
  writtenAsDurations: boolean;
  /** The number format of the table's times, where they have one. */
  numberFormat?: string;
  /** Present when the plan has a start date. Ticks then count working time, and `unit` is not null. */
  calendar?: Calendar;
  /** By job: the moment that the table names as due, which may lie outside working hours. Null where it names none. */
  dueDates?: (number | null)[];
  details?: Detail[];
  /** The jobs that are left out because they are finished. */
  finished?: string[];
  /** Those that are left out because they are on hold. */
  onHold?: string[];
  /** The table has a column that says how far its jobs have got, or only which orders are open. */
  hasProgress?: "steps" | "orders";
  /** stepNumbers[job][step]: its place in the job's whole route, from 1. Absent while no step is done. */
  stepNumbers?: number[][];
  /** The jobs whose first step is already running. Its time is what is left of it. */
  running?: number[];
  /** The first hours of the last plan are kept, by `held` or on a line by `position`. */
  frozen?: true;
}

/** A column that comes along into the plan, such as the customer. */
export interface Detail {
  header: string;
  /** By job. */
  cells: (string | number)[];
}

/** Dates and clock times are plain numbers with no time zone: day 0 is 1 January 1970. */
export interface Calendar extends Week {
  /** When the plan starts, in seconds from the beginning of day 0. */
  start: number;
  /** Day numbers. */
  holidays: number[];
  /** The weeks of machines with other hours. The plan's clock runs while any week has a shift. */
  otherWeeks?: Week[];
  /** When any machine works overtime, so that the clock runs too. Counted as `start` is, sorted and apart. */
  overtime?: { from: number; to: number }[];
}

export interface Week {
  /** Monday first. */
  workingDays: boolean[];
  /** Sorted, and apart on each day. */
  shifts: Shift[];
}

/** In seconds from midnight. A night shift ends past 86,400 and belongs to its first day. */
export interface Shift {
  from: number;
  to: number;
  /** The weekdays that it is for, Monday first. Without them it is for the days that no shift names. */
  days?: boolean[];
}
