// A reading with its messages as sentences, for whoever shows it.
import { wordsOf } from "../messages/catalog";
import type { Message, Voice } from "../messages/message";
import type { ColumnSummary, Fault, Layout, Mend, Outcome, Reading } from "./outcome";

export function inWords(outcome: Outcome, voice: Voice): Reading {
  if (outcome.kind === "no-table")
    return {
      kind: "no-table",
      message: wordsOf(outcome.why, voice),
      ...(outcome.wants && { wants: outcome.wants }),
    };
  const layout = outcome.layout && layoutInWords(outcome.layout, voice);
  if (outcome.kind === "read") {
    const mends = outcome.notes
      .filter(({ gravity }) => gravity === "warning")
      .map((told) => mendOf(told, voice));
    const notes = outcome.notes.map((told) => wordsOf(told, voice));
    const { guess, ...read } = outcome;
    return {
      ...read,
      ...(guess && { guess: wordsOf(guess, voice) }),
      layout: layout!,
      notes,
      warnings: mends.map(({ text }) => text),
      mends,
    };
  }
  const faults = outcome.faults.map((told) => faultInWords(told, voice));
  if (outcome.kind === "refused") return { kind: "refused", faults, layout };
  const asked = outcome.question;
  const question = { ...mendOf(asked, "pane"), option: asked.option!, message: wordsOf(asked, "options") };
  return { kind: "question", question, faults, layout };
}

export function faultInWords(told: Message, voice: Voice): Fault {
  return {
    ...told.cells[0],
    message: wordsOf(told, voice),
    ...(["too-large", "too-wide"].includes(told.code) && { tooLarge: true }),
    ...(["a-result", "no-times"].includes(told.code) && { noTimes: true }),
  };
}

function mendOf(told: Message, voice: Voice): Mend {
  return {
    text: wordsOf(told, voice),
    answers: (told.answers ?? []).map((answer) => ({ ...answer, label: wordsOf(answer.label, voice) })),
    option: told.option,
    cell: told.cells[0],
  };
}

function layoutInWords(layout: Layout<Message>, voice: Voice): Layout {
  const columnsInWords = (columns: ColumnSummary<Message>[]): ColumnSummary[] =>
    columns.map((column) => ({ ...column, reason: wordsOf(column.reason, voice) }));
  return {
    ...layout,
    columns: columnsInWords(layout.columns),
    tables: layout.tables.map((table) => ({ ...table, columns: columnsInWords(table.columns) })),
    weighed: layout.weighed.map(({ reading, score, signs }) => ({
      reading: wordsOf(reading, voice),
      score,
      signs: signs.map(({ sign, weight }) => ({ sign: wordsOf(sign, voice), weight })),
    })),
  };
}

/** For a caller that does not show the mapping: a reading that is a guess says so, as the last of its warnings. */
export function toldUnseen(
  { notes, warnings, guess }: Reading & { kind: "read" },
  remarks: string[] = [],
): { notes: string[]; warnings: string[] } {
  const all = guess ? [...warnings, guess] : warnings;
  return { warnings: all, notes: [...all, ...remarks, ...notes.slice(warnings.length)] };
}
