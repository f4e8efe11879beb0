// What the catalog's entries are made of.
import type { Gravity, Message } from "./message";

/** What an entry can draw on beside its own values. */
export interface Context {
  /** The message's first cell, and all of them, as in "C4" or "Setups!C4". */
  cell: string;
  cells: string[];
  /** A sentence, with a space before it, if the first cell's format would spoil a number that is typed there. */
  reformat: string;
  /** The advice that suits whoever reads it. */
  advice(inPane: string, withOptions: string): string;
  /** Another message, in the same voice. */
  words(message: Message): string;
}

type Words<Values> = (values: Values, context: Context) => string;

export interface Entry<Values> {
  gravity: Gravity;
  words: Words<Values>;
  /** A question's words are its cause. The pane adds what it asks, and elsewhere follows how to answer. */
  asks?: Words<Values>;
  /** By default: the question's option, and the value that each answer gives it. */
  howToAnswer?: Words<Values>;
}

const ofGravity =
  (gravity: Gravity) =>
  <Values extends object = object>(words: Words<Values>): Entry<Values> => ({ gravity, words });

export const note = ofGravity("note");
export const warning = ofGravity("warning");
export const fault = ofGravity("fault");
/** A fault that is mended by typing a plain number. */
export function wantsNumber<Values extends object = object>(words: Words<Values>): Entry<Values> {
  return fault((values, context) => words(values, context) + context.reformat);
}
/** A part of another message, such as an answer's label. */
export const phrase = note;

export function question<Values extends object = object>(
  words: Words<Values>,
  asks: string | Words<Values>,
  howToAnswer?: Words<Values>,
): Entry<Values> {
  return { gravity: "question", words, asks: typeof asks === "string" ? () => asks : asks, howToAnswer };
}

/** Where the pane has the columns' roles. */
export const IN_COLUMNS_FOLD = "under “How the table is read”";
