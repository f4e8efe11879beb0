// A table's rows while it is being found which of them are jobs.
import { quote } from "../findings";
import { isWord } from "../cells/values";
import { type Strip, nameOf } from "../cells/view";

export const FIGURE = "a total or other figure";

export interface Sorting {
  body: Strip[];
  /** Why each row that is no job is left out. */
  reasons: Map<Strip, string>;
  /** It is a job, whatever its numbers. */
  isSure: (row: Strip) => boolean;
  /** Most rows have a name. */
  named: boolean;
  /** Most rows have a name or a number. */
  labelled: boolean;
}

export function labelOf({ values }: Strip): string {
  return values.slice(0, 4).find(isWord)?.text ?? "";
}

export function titleOf(row: Strip): string {
  return labelOf(row) ? `${quote(labelOf(row))} (${nameOf(row)})` : nameOf(row);
}
