// One way in which a table could be read.
import type { Reason } from "../../../messages/catalog/reasons";
import type { Message } from "../../../messages/message";
import type { Options } from "../../../shop/options";
import type { ChangeoverTable } from "../../cells/changeover-tables";
import type { Box, Sheet } from "../../cells/sheet";
import type { Strip, View } from "../../cells/view";
import type { Findings } from "../../findings";
import type { RouteLayout, RowCycle, Shape } from "../../mapping/format";
import type { Field, Hints } from "../columns/fields";
import type { Surroundings } from "../columns/roles";
import type { Header } from "../header/find-header";
import type { Sign } from "./weights";

export interface Table extends Setting {
  sheet: Sheet;
  /** As it stands on the sheet. */
  view: View;
}

/** What a table is read beside. */
export interface Setting {
  options: Hints;
  changeovers: ChangeoverTable[];
  /** The other sheets, on which each job's machines may stand. */
  routeSheets: Sheet[];
}

/** A table's cells with their header found, and what there is to say so far. */
export interface Headed extends Surroundings {
  view: View;
  header: Header;
  findings: Findings;
  /** The indexes of the columns that count from 0, in a function's argument. */
  fromZero?: number[];
}

/** One way to understand a whole table. */
export interface Interpretation {
  fields: Field[];
  header: Header;
  findings: Findings;
  /** Why each row that does not count is left out. */
  reasons: Map<Strip, Reason>;
  freeFrom?: Strip;
  counts?: Strip;
  rowCycle?: RowCycle;
  routes?: RouteLayout;
  /** A second table that is part of it. */
  alsoRead?: { sheet: Sheet; box: Box };
}

export interface Candidate {
  shape: Shape;
  /** What the planner would call it, and the options that pick it. */
  label: Message;
  options: Partial<Options>;
  signs: Sign[];
  /** Reads the whole table so. Each is read once at most, and only if it is needed. */
  read(): Interpretation;
}

export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}
