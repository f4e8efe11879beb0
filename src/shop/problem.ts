/** What an order is judged by. Less is better. */
export type Goal =
  /** The sum over jobs of importance × finish. */
  | "waiting"
  /** The latest finish. */
  | "makespan"
  /** The sum over jobs of importance × max(0, finish − due). */
  | "lateness";

/** At a machine that it does not use, a job either passes by or waits its turn in the line. */
export type Skips = "pass" | "wait";

export type Unit = "seconds" | "minutes" | "hours" | "days";

/** Jobs by their index in the table, first to last. */
export type Order = number[];

export const MAX_JOBS = 5000;
export const MAX_MACHINES = 100;

/**
 * The numbers that decide an order. Every time is a whole number of ticks from the start of the plan,
 * so that sums and comparisons are exact. A condition that the table does not have is left out.
 */
export interface Shop {
  goal: Goal;
  skips: Skips;
  /** times[job][machine]; 0 where the job skips the machine. Every job has at least one time. */
  times: number[][];
  /** By job. Negative when already past; null when the job has no due date. */
  due?: (number | null)[];
  /** By job: it cannot start earlier. Never negative. */
  release?: number[];
  /** By job: a whole number, 0 or more. */
  importance?: number[];
  /** By job: its fixed place in the order, counted from 0. No two are the same. */
  position?: (number | null)[];
  /** By machine: when it can take its first job. Never negative. */
  freeFrom?: number[];
  changeovers?: Changeovers;
}

export interface Changeovers {
  families: string[];
  /** By job: an index into `families`. */
  family: number[];
  /** times[machine][from][to]. A machine's first job needs no changeover. */
  times: number[][][];
}

/** A shop with its names and units: all that is needed to show a plan in the planner's terms. */
export interface Problem extends Shop {
  jobs: string[];
  machines: string[];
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
}

/** Dates and clock times are plain numbers with no time zone: day 0 is 1 January 1970. */
export interface Calendar {
  /** When the plan starts, in seconds from the beginning of day 0. */
  start: number;
  /** Monday first. */
  workingDays: boolean[];
  /** In seconds from midnight, sorted and apart. A night shift ends past 86,400 and belongs to its first day. */
  shifts: { from: number; to: number }[];
  /** Day numbers. */
  holidays: number[];
}
