// What the steps of a reading have to tell the planner.
import { optionName, type Options } from "../shop/options";
import type { Fault, Question } from "./outcome";
import { addressOf, type Value } from "./cells/values";

/** A step that meets a fault or a doubt records it and goes on, so that all bad cells are listed at once. */
export interface Findings {
  options: Options;
  notes: string[];
  faults: Fault[];
  questions: Question[];
}

export function noFindings(options: Options): Findings {
  return { options, notes: [], faults: [], questions: [] };
}

/** `complaint` goes on from the cell's address: "is negative. …". */
export function blame(findings: Findings, value: Value, complaint: string): void {
  const sheet = value.sheet === undefined ? {} : { sheet: value.sheet };
  findings.faults.push({ address: addressOf(value), ...sheet, message: `${placeOf(value)} ${complaint}` });
}

export function placeOf(value: Value): string {
  return value.sheet ? `${value.sheet}!${addressOf(value)}` : addressOf(value);
}

/** Asks for one of a few values of one option. */
export function askFor<Key extends keyof Options>(
  findings: Findings,
  { cause, question, option }: { cause: string; question: string; option: Key },
  choices: [label: string, value: Options[Key]][],
): void {
  const values = list(
    choices.map(([, value]) => `"${value}"`),
    "or",
  );
  findings.questions.push({
    text: `${cause} ${question}`,
    answers: choices.map(([label, value]) => ({ label, options: { [option]: value } })),
    option,
    message: `${cause} Set the option "${optionName(option)}" to ${values}.`,
  });
}

/** Asks whether a column is a machine, or a row a job. */
export function askWhether(
  findings: Findings,
  { cause, key, kind }: { cause: string; key: string; kind: "machine" | "job" },
  more: Question["answers"] = [],
): void {
  const { options } = findings;
  const option = kind === "job" ? "jobs" : "machines";
  findings.questions.push({
    text: `${cause} Is it a ${kind}?`,
    answers: [
      { label: `Yes, it is a ${kind}`, options: { [option]: [...options[option], key] } },
      { label: "No, leave it out", options: { ignore: [...options.ignore, key] } },
      ...more,
    ],
    option,
    message: `${cause} If it is a ${kind}, set the option "${option}" to "${key}"; if not, set "ignore" to "${key}".`,
  });
}

const MOST_LISTED = 6;
const LONGEST_QUOTE = 40;

/** "A, B and C", or the first few of a long list. */
export function list(items: string[], last = "and"): string {
  const more = items.length - MOST_LISTED + 1;
  const shown = more > 1 ? [...items.slice(0, MOST_LISTED - 1), `${more} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${last} ${shown.at(-1)}`;
}

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** One note for all that is left out for one reason. */
export function noteLeftOut(findings: Findings, titles: string[], reason: string): void {
  if (titles.length > 0) findings.notes.push(`Left out (${reason}): ${list(titles)}.`);
}
