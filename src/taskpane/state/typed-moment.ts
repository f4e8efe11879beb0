// A date and a time of day as the browser's two fields hold them.

/** Stands for a field that is filled in part, of which the browser tells no more. */
export const UNFINISHED = "unfinished";

/** As in 2027-01-04 and 08:00. Each may be empty, or `UNFINISHED`. */
export interface TypedMoment {
  date: string;
  time: string;
}

export const NO_MOMENT: TypedMoment = { date: "", time: "" };

/** A year passes through 0002, 0020 and 0202 as it is typed, and 27 stays 0027. */
const FIRST_DATE = "1970-01-02";

export function faultIn({ date, time }: TypedMoment): { part: keyof TypedMoment; text: string } | undefined {
  if (date === UNFINISHED) return { part: "date", text: "Give a date that exists, or clear all of it." };
  if (date !== "" && date < FIRST_DATE)
    return { part: "date", text: "Give the year in full, as in 2027. It cannot be before 1970." };
  if (time === UNFINISHED)
    return { part: "time", text: "Fill in every part of the time, or clear all of it." };
  return undefined;
}
