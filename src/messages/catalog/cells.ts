// Single cells: their numbers, their units and their faults.
import type { Unit } from "../../shop/problem";
import { fault, note, question, wantsNumber, warning } from "../entry";
import { list, quote, shortened } from "../phrases";

type Text = { text: string };
const ENTER_A_TIME = "Enter a number, or leave it empty if the job skips the machine.";
const WHAT_UNIT = "What unit are they in?";

/** A value that was set in the pane has no cell. */
function placeOf(cell: string, setting?: string): string {
  return setting === undefined ? cell : `A time that the pane has for ${quote(setting)}`;
}

/** What a function is given for a cell that shows h:mm. */
type Share = { shown: string; unit: Unit };

function couldBeShare({ shown, unit }: Share, cell: string): string {
  return `A function cannot see formats: if ${cell} shows ${shown}, it arrives as a fraction of a day, and not in ${unit}.`;
}

const GIVE_PLAIN_TIMES =
  'Give such times as plain numbers (h:mm times 24 is hours), or leave the unit out of their headers and set the option "unit" to "days".';

export const CELLS = {
  "negative-time": fault<Text>(
    ({ text }, { cell }) => `${cell} is negative (${text}). A time must be 0 or more.`,
  ),
  "error-for-time": fault<Text>(
    ({ text }, { cell }) => `${cell} holds an error, ${text}. Mend its formula, or enter a time.`,
  ),
  "date-for-time": wantsNumber<Text>(
    ({ text }, { cell }) => `${cell} holds a date (${text}), not a time. ${ENTER_A_TIME}`,
  ),
  "several-times": fault<Text>(
    ({ text }, { cell }) => `${cell} holds two times or more (${quote(text)}). Enter just one.`,
  ),
  "not-a-time": wantsNumber<Text>(
    ({ text }, { cell }) => `${cell} is not a time: it holds ${quote(text)}. ${ENTER_A_TIME}`,
  ),
  "time-too-large": fault<Text & { most: number; setting?: string }>(
    ({ text, most, setting }, { cell }) =>
      `${placeOf(cell, setting)} is too large (${shortened(text)}) for the times to be added exactly: together they can come to ${most.toLocaleString("en-US")} at most. Correct it, or use a larger unit.`,
  ),
  "past-the-last-date": fault<Text & { setting?: string }>(
    ({ text, setting }, { cell }) =>
      `${placeOf(cell, setting)} (${shortened(text)}) takes the plan outside the years 1900 to 9999, which are the limit for dates. Correct it, or check the unit and the plan's start.`,
  ),
  "cell-too-long": fault<{ most: number }>(
    ({ most }, { cell }) =>
      `${cell} holds more than ${most.toLocaleString("en-US")} characters, which is the limit for a cell. Shorten it.`,
  ),
  "more-faults": fault<{ count: number }>(({ count }) => `${count} more cells need mending.`),
  "outsize-time": warning<Text & { factor: number }>(
    ({ text, factor }, { cell }) =>
      `${cell} holds ${text}, about ${factor} times the other times. Check that it is no slip or placeholder, and in their unit.`,
  ),
  "could-be-minutes": warning<Text>(
    ({ text }, { cell }) =>
      `${quote(text)} in ${cell} was read as a decimal. If 1.30 means 1:30, enter that.`,
  ),
  skipped: note<{ count: number }>(
    ({ count }) =>
      `${count === 1 ? "1 step is" : `${count} steps are`} skipped: an empty cell, a dash or 0 means that the job does not use the machine.`,
  ),

  "unclear-decimal": question<Text>(
    ({ text }, { cell }) => `${quote(text)} in ${cell} can be read in two ways.`,
    "Which is it?",
  ),
  "guessed-decimal": note<Text & { amount: number }>(
    ({ text, amount }, { cell }) =>
      `${quote(text)} in ${cell} was read as ${amount}, to match the other numbers.`,
  ),
  "times-rounded": note<{ decimals: number }>(
    ({ decimals }) =>
      `The times were rounded to ${decimals ? `${decimals} decimals` : "whole numbers"}, so that they add up exactly. The result holds for the rounded times.`,
  ),

  "some-lack-a-unit": question<Text>(
    ({ text }, { cell }) => `Some times state their unit, but others do not, such as ${text} in ${cell}.`,
    "What unit are those in?",
  ),
  "few-have-a-unit": question<Text & { others: number }>(
    ({ text, others }, { cells, reformat }) =>
      `${list(cells)} ${cells.length > 1 ? `hold times such as ${quote(text)}` : `holds ${quote(text)}`}, but the other ${others} times are plain numbers. If that is a slip, correct it.${reformat}`,
    "If not, what unit are the others in?",
    () => 'If not, set the option "unit" to that of the others: "seconds", "minutes", "hours" or "days".',
  ),
  "dates-need-a-unit": question(() => "To give dates and clock times, the times need a unit.", WHAT_UNIT),
  "unit-needed": question<Text>(
    ({ text }, { cell }) =>
      `${quote(text)} in ${cell} cannot be set against the times, as some numbers have no unit.`,
    WHAT_UNIT,
  ),
  "guessed-unit": note<{ unit: Unit }>(
    ({ unit }, { cell }) => `Numbers with no unit, such as ${cell}, were read as ${unit}, like the others.`,
  ),
  converted: note<{ from: Unit; to: Unit; hoursADay: number; titles: string[] }>(
    ({ from, to, hoursADay, titles }, { cells }) =>
      `Converted from ${from} to ${to}${from === "days" ? `, at ${hoursADay} hours a day` : ""}: ${list([...titles, ...cells]) || "the numbers with no unit"}.`,
  ),
  "shares-of-a-day": note(() => "The times were read as Excel's hours and minutes, not as working days."),
  "like-shares-of-a-day": fault<Share>(
    (share, { cell }) =>
      `${couldBeShare(share, cell)} ${GIVE_PLAIN_TIMES} If they are in ${share.unit} already, round them to three decimals.`,
  ),
  "perhaps-shares-of-a-day": warning<Share & { matters: boolean }>(
    (share, { cell }) =>
      `${couldBeShare(share, cell)} ${share.matters ? `This plan is then far too short. ${GIVE_PLAIN_TIMES}` : "The results are then such fractions too: format them as [h]:mm."}`,
  ),
  "minutes-and-seconds": note<{ titles: string[] }>(
    ({ titles }) => `Times such as 1:30 were read as minutes and seconds in ${list(titles)}.`,
  ),

  "listed-again": fault<Text>(
    ({ text }, { cells }) => `${cells[0]} names "${text}" again, after ${cells[1]}. List each job once.`,
  ),
  "not-a-job": fault<Text & { example: string }>(
    ({ text, example }, { cell }) =>
      `${cell} holds "${text}", which is not a job of the table. Use the names in the table, such as "${example}".`,
  ),
  "not-listed": fault<{ jobs: string[] }>(
    ({ jobs }) =>
      `The order leaves out ${jobs.slice(0, 5).join(", ")}${jobs.length > 5 ? ` and ${jobs.length - 5} more` : ""}. List each job once.`,
  ),
};
