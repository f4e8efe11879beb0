// Which shop the selection means, and a shop's tables wherever they are now.
import { areaAt, touches } from "../../excel/anchors";
import { locate } from "../../excel/defined-names";
import { boundingArea, overlap } from "../../excel/areas";
import { EMPTY, readSelection, type SelectedCells, type Selection } from "../../excel/selection";
import { shopOfSheet } from "../../excel/sheet-log";
import { withMapping, type Saved, type SavedShop } from "../../excel/shops";
import { areaAddress } from "../../grid/address";
import type { Area, Grid } from "../../grid/grid";
import { foldText } from "../../shop/fold-text";
import { sortedBy } from "../../shop/numbers";
import { tablesOf, withMappingMoved } from "../state/shop-tables";
import { layoutIn, type ReadTable, type Table } from "../state/table";
import { readNewShop, readShop } from "./reading";

/**
 * @param own The pane's table so far. It stays while the planner mends its cells.
 * @param planned The shop of the pane's plan.
 */
export async function tableMeant(
  saved: Saved,
  selection: Selection,
  own: ReadTable | undefined,
  planned: string | undefined,
): Promise<Table> {
  const shops = await shopsNow(saved);
  const table = await tableAmong(shops, saved, selection, own, planned);
  const layout = table.kind === "table" && layoutIn(table.reading);
  // Only the planner knows whether two shops share their work centres.
  if (layout && layout.certainty === "sure" && !table.shop.plan && usesAnothers(table, shops))
    layout.certainty = "guessed";
  return table;
}

function usesAnothers(table: ReadTable, shops: SavedShop[]): boolean {
  const theirs = shops.filter(({ id }) => id !== table.shop.id).flatMap(({ tables }) => tables);
  return tablesOf(table)
    .slice(1)
    .some((used) => theirs.some((anchor) => touches(anchor, used.sheetId, areaAt(used))));
}

async function tableAmong(
  shops: SavedShop[],
  saved: Saved,
  selection: Selection,
  own: ReadTable | undefined,
  planned: string | undefined,
): Promise<Table> {
  const withId = (id: string | undefined): SavedShop | undefined => shops.find((shop) => shop.id === id);
  const kept = (table: Table, why: ReadTable["kept"]): Table =>
    table.kind === "table" ? { ...table, kept: why } : table;
  const again = async ({ shop, selection }: ReadTable): Promise<Table> => {
    const cells = await readSelection(selection);
    if (cells.kind !== "cells") return cells;
    return withId(shop.id) ? readFrom(withId(shop.id)!, cells) : readNewShop(saved, cells);
  };

  if (own?.kept === "mending" && isCellOf(selection, own)) return kept(await again(own), "mending");
  if (selection.kind === "result") {
    const shop = withId(await shopOfSheet(selection.sheetId!)) ?? withId(own?.shop.id ?? planned);
    return kept(shop ? await readAtAnchor(shop) : own ? await again(own) : selection, "result");
  }
  if (selection.kind !== "cells") return selection;

  const { sheetId, block } = selection;
  const isHeaded = ({ tables: [jobs] }: SavedShop): boolean =>
    jobs.sheetId === sheetId && overlap({ ...areaAt(jobs), rows: 1 }, block) !== null;
  const near = shops.filter(({ tables }) => tables.some((table) => touches(table, sheetId, block)));
  // Tables may stand side by side in one block, and shops may share a table.
  const tests = [
    (shop: SavedShop) => shop.id !== own?.shop.id,
    (shop: SavedShop) => !isHeaded(shop),
    (shop: SavedShop) =>
      !shop.tables.some((table) => selection.areas.some((area) => touches(table, sheetId, area))),
  ];
  for (const shop of tests.reduce((sorted, test) => sortedBy(sorted, (shop) => Number(test(shop))), near)) {
    if (isHeaded(shop)) return readFrom(shop, selection);
    // A table that has shrunk may have left its place to another.
    const table = await readAtAnchor(shop);
    const at =
      table.kind === "table" ? tablesOf(table).findIndex((found) => touches(found, sheetId, block)) : -1;
    if (at === 0) return readFrom(shop, selection);
    if (
      at > 0 ||
      (table.kind === "table" && table.reading.kind !== "read" && !touches(shop.tables[0], sheetId, block))
    )
      return table;
  }

  // The cells may lie beside a shop's table, or be rows that were added under an empty one.
  const table = await readNewShop(saved, selection);
  const [jobs] = tablesOf(table);
  const isOwner = ({ tables: [first] }: SavedShop): boolean =>
    first.sheetId === jobs.sheetId && overlap({ ...areaAt(first), rows: 1 }, areaAt(jobs)) !== null;
  const owner = shops.find(isOwner);
  if (!owner) {
    // A shop whose rows were all deleted takes the next table on its sheet, wherever that has been pasted.
    const [lost, rival] = shops.filter(({ tables: [first] }) => first.lost && first.sheet === jobs.sheet);
    const takes = lost && !rival && table.reading.kind !== "no-table" && jobs.sheetId === sheetId;
    return takes && (await readAtAnchor(lost)).kind !== "table" ? readFrom(lost, selection) : table;
  }
  return jobs.sheetId === sheetId && overlap(areaAt(jobs), block)
    ? readFrom(owner, selection)
    : readAtAnchor(owner);
}

/** A saved shop's table as it is now, whatever is selected. If the pane shows it, its selection holds. */
export async function readAgain(saved: Saved, id: string, shown?: Table): Promise<Table> {
  const shop = (await shopsNow(saved)).find((shop) => shop.id === id);
  if (!shop) return EMPTY;
  const isShown =
    shown?.kind === "table" &&
    shown.shop.id === id &&
    !shown.kept &&
    shown.id.sheetId === shown.selection.sheetId;
  const cells = isShown ? await readSelection(shown.selection) : undefined;
  const isThere =
    cells?.kind === "cells" && (shop.tables[0].lost || touches(shop.tables[0], cells.sheetId, cells.block));
  return isThere ? readFrom(shop, cells) : readAtAnchor(shop);
}

async function shopsNow({ shops }: Saved): Promise<SavedShop[]> {
  const located = shops.length > 0 ? await locate(shops) : [];
  return located.map((shop, index) => withMappingMoved(shop, shops[index]));
}

async function readAtAnchor(shop: SavedShop): Promise<Table> {
  const [jobs] = shop.tables;
  const cells = jobs.sheetId
    ? await readSelection({ sheetId: jobs.sheetId, areas: [areaAt(jobs)], around: true })
    : EMPTY;
  if (cells.kind !== "cells") return cells;
  return { ...(await readFrom(shop, withPartOf(shop, cells))), kept: "shop" };
}

/** The cells that were last planned, with the jobs that have been added at the table's end since. */
function withPartOf({ part, tables: [jobs] }: SavedShop, cells: SelectedCells): SelectedCells {
  const areas = part?.areas.filter(({ sheetId }) => sheetId === cells.sheetId).map(areaAt) ?? [];
  if (areas.length === 0) return cells;
  const [start, size] =
    part!.jobsIn === "rows" ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const endOf = (area: Area): number => area[start] + area[size];
  const from = Math.max(...[areaAt(jobs), ...areas].map(endOf));
  const count = endOf(cells.block) - from;
  const grown = areas.flatMap((area) => {
    if (count <= 0) return [area];
    const added = { ...area, [start]: from, [size]: count };
    return endOf(area) === from ? [boundingArea([area, added])] : [area, added];
  });
  const { around, ...grid } = cells.grid;
  const loaded = { ...grid.origin, rows: grid.cells.length, columns: grid.cells[0].length };
  const within = grown.flatMap((area) => overlap(area, loaded) ?? []);
  if (within.length === 0) return cells;
  const selected = within.map((area) => ({
    ...area,
    row: area.row - loaded.row,
    column: area.column - loaded.column,
  }));
  return { ...cells, grid: { ...grid, selected }, areas: within, part: within };
}

async function readFrom(saved: SavedShop, cells: SelectedCells): Promise<ReadTable> {
  const shop =
    saved.headers && !hasHeaders(cells.grid, saved.headers) ? withMapping(saved, undefined) : saved;
  const table = await readShop(shop, cells);
  // A mapping finds its tables by their headers, and where they are gone another shop may have the same.
  const [jobs] = tablesOf(table);
  const isOwn =
    jobs.sheetId === cells.sheetId &&
    overlap(areaAt(jobs), boundingArea([cells.block, areaAt(shop.tables[0])]));
  if (!shop.mapping || isOwn || jobs.table !== shop.tables[0].table) return table;
  const message = `These cells no longer have the columns that were saved for "${shop.name}". Put them back, or forget its choices.`;
  return {
    ...table,
    id: { sheetId: cells.sheetId, sheet: cells.grid.sheet!, address: areaAddress(cells.block) },
    reading: { kind: "no-table", message },
  };
}

/** Half will do, since a header may have been put together from several cells. */
function hasHeaders({ cells }: Grid, headers: string[]): boolean {
  const wanted = new Set(headers.filter(Boolean).map(foldText));
  const texts = new Set(cells.flat().map((cell) => foldText(String(cell))));
  return 2 * [...wanted].filter((header) => texts.has(header)).length >= wanted.size;
}

function isCellOf(selection: Selection, { id }: ReadTable): boolean {
  if (selection.kind !== "cells" || !selection.grid.around) return false;
  const area = areaAt(id);
  // Enter, in the last row, goes to the cell below the table.
  return (
    selection.sheetId === id.sheetId && overlap({ ...area, rows: area.rows + 1 }, selection.areas[0]) !== null
  );
}
