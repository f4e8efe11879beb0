// A table that the planner did not ask for must not stand in the way of a plan that can be made without it.
import { parseArea } from "../../../grid/address";
import { message } from "../../../messages/catalog";
import { addressOfTable } from "../../apply/find/found-table";
import { boxOf, overlap } from "../../cells/sheet";
import { type Findings, record } from "../../findings";
import { withTable } from "../../mapping/edits";
import { type Proposal, withTables } from "../proposal";
import { asUnused } from "./other-tables";

/** The proposal without the list or the lookup on another sheet that `told` has a fault or a question about. */
export function withoutHindrance(proposal: Proposal, told: Findings): Proposal | undefined {
  const { mapping, found, findings, related, confirmed } = proposal;
  const [hindrance] = [...told.faults, ...told.questions];
  const [cell] = hindrance?.cells ?? [];
  if (confirmed || !cell?.sheet || findings.options.machineLists !== undefined) return undefined;
  const area = parseArea(cell.address)!;
  const table = found.tables.find(({ mapped, sheet, box }) => {
    const { origin, asked } = sheet.grid;
    const isUnasked =
      ["machines", "lookup"].includes(mapped.kind) && !asked && !mapped.columns.some(({ chosen }) => chosen);
    return (
      isUnasked &&
      sheet.name === cell.sheet &&
      overlap(box, boxOf({ ...area, row: area.row - origin.row, column: area.column - origin.column }))
    );
  });
  if (!table) return undefined;
  record(findings, {
    ...message("table-not-applied", { address: addressOfTable(table), hindrance }, hindrance.cells),
    option: hindrance.option,
    answers: hindrance.answers,
  });
  return {
    ...withTables(proposal, withTable(mapping, table.mapped.name, asUnused(table).mapped)),
    related: [...related, table],
  };
}
