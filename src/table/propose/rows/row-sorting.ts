// A table's rows while it is being found which of them are jobs.
import type { Reason } from "../../../messages/catalog/reasons";
import type { Strip } from "../../cells/view";

export interface Sorting {
  body: Strip[];
  /** Why each row that is no job is left out. */
  reasons: Map<Strip, Reason>;
  /** It is a job, whatever its numbers. */
  isSure: (row: Strip) => boolean;
  /** Most rows have a name. */
  named: boolean;
  /** Most rows have a name or a number. */
  labelled: boolean;
}
