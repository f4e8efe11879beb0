// From grids to an outcome: what is unfit is refused unread, and the rest is proposed for and carried through.
import type { Grid } from "../grid/grid";
import type { MachineSetting } from "../shop/machine-settings";
import { carryThrough } from "./carry-through";
import { openSheet, type Sheet } from "./cells/sheet";
import { FIRST_STEPS, lengthFault, widthFault } from "./limits";
import type { Mapping } from "./mapping/format";
import type { Outcome } from "./outcome";
import { ownSheetFault } from "./propose/locate/own-sheets";
import type { Book, NoProposal, Proposal } from "./propose/proposal";

/** What belongs to the table but is not on its grid. */
export interface Elsewhere {
  /** The other sheets of its workbook, and further files. Each has its name, and may be `cut`. */
  sheets?: Grid[];
  /** What the options of these names point at. */
  changeovers?: Grid[];
  machineLists?: Grid[];
  routeTable?: Grid[];
  /** What the pane has set about machines. */
  machineSettings?: MachineSetting[];
  /** How the planner has said that the cells are read. The options are edits of it. */
  mapping?: Mapping;
}

/** Undefined where `propose` has nothing to say. */
export function outcomeOf(
  grid: Grid,
  elsewhere: Elsewhere,
  propose: (book: Book) => Proposal | NoProposal | undefined,
): Outcome | undefined {
  const book = bookOf(grid, elsewhere);
  const named = [...book.changeovers, ...book.machineLists, ...book.routeTable];
  const unfit =
    widthFault(book.own) ??
    [book.own, ...named].map((sheet) => lengthFault(sheet.grid, sheet.name)).find(Boolean) ??
    ownSheetFault(grid);
  if (unfit) return { kind: "refused", faults: [unfit] };

  // Where the first rows alone have too many steps, the others need not be read.
  if (grid.cells.length > 2 * FIRST_STEPS && book.others.length === 0 && !elsewhere.mapping) {
    const first = outcomeOf({ ...grid, cells: grid.cells.slice(0, FIRST_STEPS) }, elsewhere, propose);
    if (first?.kind === "refused" && first.faults[0].code === "too-large") return first;
  }

  const proposal = propose(book);
  if (!proposal) return undefined;
  if (!("why" in proposal)) return carryThrough(proposal, grid, elsewhere.machineSettings ?? []);
  const { why, wants } = proposal;
  const isNoTable = wants || ["no-table", "only-machine-list", "only-changeovers"].includes(why.code);
  return isNoTable ? { kind: "no-table", why, ...(wants && { wants }) } : { kind: "refused", faults: [why] };
}

function bookOf(grid: Grid, { sheets = [], changeovers, machineLists, routeTable }: Elsewhere): Book {
  const open = (grids: Grid[] = []): Sheet[] =>
    grids.map((other) => openSheet(other, other.sheet === grid.sheet ? undefined : other.sheet));
  return {
    own: openSheet(grid),
    // A sheet that nobody asked for must not refuse the table.
    others: open(sheets.filter((other) => !lengthFault(other) && !widthFault(openSheet(other)))),
    changeovers: open(changeovers),
    machineLists: open(machineLists),
    routeTable: open(routeTable),
  };
}
