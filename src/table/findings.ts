// What the stages of a reading have to tell the planner.
import { type Code, message, type ValuesOf } from "../messages/catalog";
import type { Reason } from "../messages/catalog/reasons";
import type { Answer, CellFormat, Message } from "../messages/message";
import type { Options } from "../shop/options";
import { addressOf, type Value } from "./cells/values";

/** A stage that meets a fault or a doubt records it and goes on, so that all bad cells are listed at once. */
export interface Findings {
  options: Options;
  /** Warnings too. */
  notes: Message[];
  faults: Message[];
  questions: Message[];
}

export function noFindings(options: Options): Findings {
  return { options, notes: [], faults: [], questions: [] };
}

/** For a reading that goes its own way from here. */
export function copyOf({ options, notes, faults, questions }: Findings): Findings {
  return { options, notes: [...notes], faults: [...faults], questions: [...questions] };
}

export function record(findings: Findings, told: Message): void {
  const { notes, faults, questions } = findings;
  (told.gravity === "fault" ? faults : told.gravity === "question" ? questions : notes).push(told);
}

export function tell<C extends Code>(
  findings: Findings,
  code: C,
  values: ValuesOf<C>,
  cells: Value[] = [],
): void {
  record(findings, about(code, values, cells));
}

/** A message about some cells. */
export function about<C extends Code>(code: C, values: ValuesOf<C>, cells: Value[]): Message {
  const places = cells.map((cell) => ({
    address: addressOf(cell),
    ...(cell.sheet && { sheet: cell.sheet }),
  }));
  const format = cells.length > 0 && formatOf(cells[0]);
  return { ...message(code, values, places), ...(format && { format }) };
}

function formatOf({ kind, format }: Value): CellFormat | undefined {
  if (!format) return undefined;
  if (kind === "measure") return format.includes("%") ? "a percentage" : "money or a measure";
  return kind === "date" ? "a date" : kind === "duration" ? "a time" : undefined;
}

/** Records a question with its answers, or a warning with the ways to mend it. */
export function offer(findings: Findings, told: Message, option: keyof Options, answers: Answer[]): void {
  record(findings, { ...told, option, answers });
}

export function answer<C extends Code>(label: C, values: ValuesOf<C>, options: Partial<Options>): Answer {
  return { label: message(label, values), options };
}

/** The answers to whether a column is a machine, or a row a job. */
export function yesOrNo({ options }: Findings, kind: "machine" | "job", key: string): Answer[] {
  const option = kind === "job" ? "jobs" : "machines";
  return [
    answer("it-is", { kind }, { [option]: [...options[option], key] }),
    answer("leave-it-out", {}, { ignore: [...options.ignore, key] }),
  ];
}

/** Asks whether a row is a job, or warns that it was taken for one. */
export function doubtJob(
  findings: Findings,
  code: "job-or-not" | "doubtful-job",
  values: ValuesOf<"job-or-not">,
): void {
  offer(findings, message(code, values), "jobs", yesOrNo(findings, "job", values.key));
}

/** One note for all that is left out for one reason. */
export function noteLeftOut(findings: Findings, titles: string[], reason: Reason): void {
  if (titles.length > 0) tell(findings, "left-out", { reason, titles });
}
