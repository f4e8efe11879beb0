// The reader's advice names options, as a function or the command takes them. The pane has controls instead.
import type { Reading } from "../table/outcome";

const COLUMNS = "under “How the table is read”";

const ADVICE: [RegExp, string][] = [
  [/Set the option "start", as in [\d :-]+\./, "Give a start date in the pane, under “Working hours”."],
  [/they need the option "start"\.$/, "they need a start date."],
  [/^The goal "lateness"/, "The goal “Be least late”"],
  [/or name (their column|it) in the option "(?:due|family)"\.$/, `or choose $1 ${COLUMNS}.`],
  [/name it in the option "machines"\.$/, `make it a Machine ${COLUMNS}.`],
  [/make it the "quantity"/, `make it the Quantity ${COLUMNS}`],
  [/make it the "importance"/, `make it the Importance ${COLUMNS}`],
  [/Set the option "unit" to [^.]*\.$/, "Choose the unit of the times in the pane, under “Working hours”."],
];

export function inPaneWords(reading: Reading): Reading {
  switch (reading.kind) {
    case "read":
      return { ...reading, notes: reading.notes.map(reworded) };
    case "refused":
      return {
        ...reading,
        faults: reading.faults.map((fault) => ({ ...fault, message: reworded(fault.message) })),
      };
    case "no-table":
      return { ...reading, message: reworded(reading.message) };
    case "question":
      return reading;
  }
}

function reworded(text: string): string {
  return ADVICE.reduce((result, [advice, instead]) => result.replace(advice, instead), text);
}
