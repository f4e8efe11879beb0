// The one place where messages are put into words.
import { optionName } from "../shop/options";
import { ANSWERS } from "./catalog/answers";
import { CELLS } from "./catalog/cells";
import { COLUMNS } from "./catalog/columns";
import { CONDITIONS } from "./catalog/conditions";
import { LAYOUTS } from "./catalog/layouts";
import { MACHINES } from "./catalog/machines";
import { MAPPING } from "./catalog/mapping";
import { PROGRESS } from "./catalog/progress";
import { ROWS } from "./catalog/rows";
import { STEPS } from "./catalog/steps";
import type { Context, Entry } from "./entry";
import type { Message, Place, Voice } from "./message";
import { quoteAll } from "./phrases";

const CATALOG = {
  ...ANSWERS,
  ...CELLS,
  ...COLUMNS,
  ...CONDITIONS,
  ...LAYOUTS,
  ...MACHINES,
  ...MAPPING,
  ...PROGRESS,
  ...ROWS,
  ...STEPS,
};

export type Code = keyof typeof CATALOG;
export type ValuesOf<C extends Code> = Parameters<(typeof CATALOG)[C]["words"]>[0];

export function message<C extends Code>(code: C, values: ValuesOf<C>, cells: Place[] = []): Message {
  return { code, values, cells, gravity: CATALOG[code].gravity };
}

/** Whole sentences. In the pane a question ends with what it asks, and elsewhere with the option that answers it. */
export function wordsOf(told: Message, voice: Voice): string {
  const { words, asks, howToAnswer } = CATALOG[told.code as Code] as Entry<object>;
  const context = contextOf(told, voice);
  const text = words(told.values, context);
  if (!asks) return text;
  if (voice === "pane") return `${text} ${asks(told.values, context)}`;
  return `${text} ${howToAnswer?.(told.values, context) ?? optionToSet(told)}`;
}

function contextOf(told: Message, voice: Voice): Context {
  const cells = told.cells.map(({ sheet, address }) => (sheet ? `${sheet}!${address}` : address));
  return {
    cell: cells[0],
    cells,
    reformat: told.format
      ? ` The cell is formatted as ${told.format}, and stays so when you type over it: first set its number format to General.`
      : "",
    advice: (inPane, withOptions) => (voice === "pane" ? inPane : withOptions),
    words: (other) => wordsOf(other, voice),
  };
}

function optionToSet({ option, answers = [] }: Message): string {
  const values = answers.map(({ options }) => String(options[option!]));
  return `Set the option "${optionName(option!)}" to ${quoteAll(values, "or")}.`;
}
