// How the tables were understood, as the pane and the command show it.
import type { Cell } from "../grid/grid";
import { message } from "../messages/catalog";
import type { Message } from "../messages/message";
import { sum } from "../shop/numbers";
import { namedColumns } from "./apply/columns";
import type { Found } from "./apply/find/find-tables";
import { type FoundTable, GONE, placeOfColumn } from "./apply/find/found-table";
import { keysUnder, rawCellsUnder } from "./apply/keys";
import { rowsLeftOut } from "./apply/rows/matching";
import { columnKey } from "./cells/keys";
import { count, distinct, groupBy } from "./cells/patterns";
import { boxAddress, type Strip } from "./cells/view";
import { holdsTimes, idOf, type Shape } from "./mapping/format";
import type { Certainty, ColumnSummary, Layout, TableSummary } from "./outcome";
import type { Field } from "./propose/columns/fields";
import type { Proposal } from "./propose/proposal";
import { scoreOf } from "./propose/scoring/weights";
import { plainName } from "./words/spelling";

const SAMPLES = 4;

/** A column with more different values is not one that rows are chosen by. */
const MOST_VALUES = 40;

export function layoutOf({ mapping, found, weighing }: Proposal, certainty: Certainty): Layout<Message> {
  const used = found.tables.filter(({ mapped }) => holdsTimes(mapped) || mapped.kind === "orders");
  const timed = used.find(({ mapped }) => holdsTimes(mapped));
  const own = used.find(({ sheet }) => sheet.name === undefined) ?? used[0] ?? found.tables[0];
  const tables = found.tables.map((table) => summaryOf(table, found));
  const columns = timed ? tables[found.tables.indexOf(timed)].columns : [];
  return {
    address: own ? boxAddress(own.sheet, own.box) : "A1",
    ...(own?.sheet.name !== undefined && { sheet: own.sheet.name }),
    jobsIn: timed?.mapped.turned ? "columns" : "rows",
    shape: (timed?.mapped.kind as Shape | undefined) ?? "jobs",
    columns: columns.filter(({ gone, selected, role }) => !gone && (selected || role !== "ignore")),
    weighed: (weighing?.ranked ?? []).map(({ label, signs }) => ({
      reading: label,
      score: scoreOf(signs),
      signs: signs.map(({ sign, weight }) => ({ sign: message("sign", { sign }), weight })),
    })),
    certainty,
    mapping,
    tables,
  };
}

function summaryOf(
  table: FoundTable & { fields?: (Field | undefined)[] },
  found: Found,
): TableSummary<Message> {
  const { mapped, view, places, sheet, box, fields, added = [] } = table;
  const left = rowsLeftOut(table);
  const rows = table.body.filter((row) => !left.has(row));
  const named = namedColumns(table);
  const columns = mapped.columns.map((column, i): ColumnSummary<Message> => {
    const at = named.findIndex((own) => own.mapped === column);
    const field = fields?.[i]?.role === column.role || !column.chosen ? fields?.[i] : undefined;
    const cellsIn = (some: Strip[]): string[] =>
      at < 0 ? [] : some.map(({ values }) => values[places[i]].text);
    const reason =
      field?.reason ?? (column.chosen ? "chosen" : added.includes(idOf(column)) ? "new" : "saved");
    return {
      header: column.name ?? column.header,
      key: at < 0 ? idOf(column) : (field?.key ?? columnKey(at, named)),
      role: column.choiceOf
        ? "choice"
        : ["detail", "base", "units"].includes(column.role)
          ? "ignore"
          : column.role,
      reason: message("reason", { reason }),
      samples: field?.values.slice(0, SAMPLES).map(({ text }) => text) ?? cellsIn(rows.slice(0, SAMPLES)),
      selected: view.columns[places[i]]?.selected ?? true,
      ...(at < 0 ? { gone: true } : mapped.kind !== "unused" && { values: valuesIn(table, rows, places[i]) }),
    };
  });
  return {
    name: mapped.name,
    sheet: sheet.grid.sheet,
    address: boxAddress(sheet, box),
    rows: rows.length,
    columns,
    matched: matchedBy(table, found),
  };
}

function valuesIn(table: FoundTable, rows: Strip[], place: number): ColumnSummary["values"] {
  // Most columns show within their first rows that they have too many.
  if (distinct(rows.slice(0, 2 * MOST_VALUES).map(({ values }) => values[place])) > MOST_VALUES)
    return undefined;
  const counts = new Map<Cell | undefined, { text: string; rows: number }>();
  for (const [row, cell] of rawCellsUnder(table, place, rows).entries()) {
    if (!counts.has(cell)) counts.set(cell, { text: rows[row].values[place].text, rows: 0 });
    if (counts.size > MOST_VALUES) return undefined;
    counts.get(cell)!.rows++;
  }
  const all = [...counts.values()];
  return groupBy(all.map(({ text }) => plainName(text))).map((same) => ({
    text: all[same[0]].text,
    rows: sum(same.map((i) => all[i].rows)),
  }));
}

/** How many rows of the table that its keys refer to have a match in it. */
function matchedBy(table: FoundTable, { tables }: Found): TableSummary["matched"] {
  const keyed = [...table.places.keys()].filter(
    (i) => table.mapped.columns[i].matches && table.places[i] !== GONE,
  );
  const other = tables.find(({ mapped }) => mapped.name === table.mapped.columns[keyed[0]]?.matches!.table);
  if (!other || table.mapped.kind === "unused") return undefined;
  const keys = keyed
    .filter((i) => table.mapped.columns[i].matches!.table === other.mapped.name)
    .map((i) => [table.places[i], placeOfColumn(other, table.mapped.columns[i].matches!.column)]);
  if (keys.flat().includes(GONE)) return undefined;
  const keysOfRows = (some: FoundTable, side: number): string[] => {
    const columns = keys.map((places) => keysUnder(some, places[side], some.body));
    return some.body.map((_, row) => columns.map((texts) => texts[row]).join("\n"));
  };
  const own = new Set(keysOfRows(table, 0));
  return {
    table: other.mapped.name,
    found: count(keysOfRows(other, 1), (key) => own.has(key)),
    of: other.body.length,
  };
}
