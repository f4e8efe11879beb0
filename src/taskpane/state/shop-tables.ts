// Between a reading and its saved shop: where the tables are, and how they are read.
import { anchorName, areaAt } from "../../excel/anchors";
import { boundingArea } from "../../excel/areas";
import {
  hasCorrections,
  withMapping,
  withShop,
  type Anchor,
  type Saved,
  type SavedShop,
} from "../../excel/shops";
import { areaAddress } from "../../grid/address";
import { sortedBy } from "../../shop/numbers";
import { holdsTimes } from "../../table/mapping/format";
import { layoutIn, type ReadTable } from "./table";

export type ShopChange = (shop: SavedShop) => SavedShop;

/** The tables that the reading uses. The one that lists the jobs comes first. */
export function tablesOf({ reading, sheetIds, id }: ReadTable): Anchor[] {
  const { mapping, tables = [] } = layoutIn(reading) ?? {};
  const used = mapping?.tables.filter(({ kind }) => kind !== "unused") ?? [];
  const found = sortedBy(used, (table) => (table.kind === "orders" ? 0 : holdsTimes(table) ? 1 : 2)).flatMap(
    ({ name }) => {
      const { sheet, address } = tables.find((table) => table.name === name) ?? {};
      const sheetId = sheetIds.get(sheet);
      return sheetId && address ? [{ table: name, sheetId, sheet: sheet!, address }] : [];
    },
  );
  return found.length > 0 ? found : [id];
}

/**
 * Saves the table's shop with a change. Its tables are from now on where this reading found them, unless it has a
 * fault, which may be that one of them is missing.
 */
export function changeOf(table: ReadTable, change: ShopChange = (shop) => shop): (saved: Saved) => Saved {
  const { shop, selection, reading } = table;
  const named = (anchor: Anchor, known: Anchor[] = []): Anchor => {
    const same = known.find(
      ({ sheetId, address }) => sheetId === anchor.sheetId && address === anchor.address,
    );
    return { table: anchor.table, name: same?.name ?? anchorName(), ...anchor };
  };
  const [jobs, ...others] = tablesOf(table);
  const part = jobs.sheetId === selection.sheetId ? selection.part : undefined;
  const whole = part
    ? { ...jobs, address: areaAddress(boundingArea([areaAt(jobs), selection.block])) }
    : jobs;
  const { sheetId, sheet } = jobs;
  const places = {
    tables: [whole, ...others].map((anchor) => named(anchor, shop.tables)),
    part: part && {
      areas: part.map((area) => named({ sheetId, sheet, address: areaAddress(area) }, shop.part?.areas)),
      jobsIn: layoutIn(reading)?.jobsIn ?? "rows",
    },
  };
  const moved = (own: SavedShop): SavedShop => {
    if (own.tables.length > 0 && reading.kind !== "read") return own;
    // The table has been replaced since an earlier format stored its choices.
    const current = own.headers && !shop.headers ? withMapping(own, undefined) : own;
    return withMappingMoved({ ...current, ...places }, own);
  };
  return (saved) => withShop(saved, shop, (own) => change(moved(own)));
}

/** Once the table can be read with the planner's corrections, its mapping is saved in their place. */
export function withCorrectionsMapped({ shop: read, reading }: ReadTable): ShopChange {
  return (shop) => {
    // Another correction may have come since this reading began.
    const isCurrent =
      JSON.stringify([shop.options, shop.headers]) === JSON.stringify([read.options, read.headers]);
    const isDue = reading.kind === "read" && isCurrent && (shop.headers || hasCorrections(shop));
    if (!isDue) return shop;
    return withMapping(shop, reading.layout.certainty === "sure" ? undefined : reading.layout.mapping);
  };
}

/** Tells the mapping where its tables are now, by which it chooses among those that have the same headers. */
export function withMappingMoved(shop: SavedShop, before: SavedShop): SavedShop {
  const { mapping, tables: anchors } = shop;
  if (!mapping) return shop;
  const anchorOf = (name: string | undefined): Anchor | undefined =>
    anchors.find(({ table, sheetId }) => table === name && sheetId);
  const renamed = new Map<string | undefined, string | undefined>(
    before.tables.map(({ table, sheet }) => [sheet, anchorOf(table)?.sheet]),
  );
  const tables = mapping.tables.map((table) => {
    const anchor = anchorOf(table.name);
    if (anchor) return { ...table, sheet: anchor.sheet, range: anchor.address };
    return { ...table, sheet: renamed.get(table.sheet) ?? table.sheet };
  });
  return { ...shop, mapping: { ...mapping, tables } };
}
