// Makes shops of what formats 1 and 2 stored: settings for the whole workbook, choices by table, and kept plans.
import { areaAddress, parseArea } from "../grid/address";
import type { Area } from "../grid/grid";
import { anchorName } from "./anchors";
import { cellCount } from "./areas";
import { newShop, NOTHING_SAVED, type Anchor, type Saved, type SavedShop } from "./shops";
import { fieldsOf, itemsOf, storedFields, textsOf } from "./stored-json";
import { readOptions, readSettings } from "./stored-settings";

/** Each table that has a kept plan or choices becomes a shop, with its own copy of the workbook's settings. */
export function fromEarlierFormats(storedSettings: unknown, storedPlans: unknown): Saved {
  const settings = storedFields(storedSettings);
  const { shop, machines, tables } =
    settings.format === 1 || settings.format === 2 ? settings : fieldsOf(null);
  const { format, plans } = storedFields(storedPlans);
  if (Number(format) > 1) return { ...NOTHING_SAVED, fromNewerVersion: true };
  const defaults = readSettings(shop, machines);
  const shops: SavedShop[] = [];
  const isSet = Object.keys(defaults.options).length > 0 || defaults.machines !== undefined;
  const saved = { shops, defaults: isSet ? defaults : undefined };

  // The same at each reading, since nothing is saved before the planner changes something.
  let names = 0;
  const named = (anchor: Anchor): Anchor => ({ ...anchor, name: anchorName(String(++names)) });
  const shopAt = (anchor: Anchor): SavedShop => {
    const known = shops.find(({ tables: [table] }) => beginAlike(table, anchor));
    if (!known) shops.push({ ...newShop(saved, anchor), tables: [named(anchor)] });
    return known ?? shops.at(-1)!;
  };

  for (const { place, plan } of itemsOf(format === 1 ? plans : []).map(fieldsOf)) {
    const { sheetId, sheet, corner, areas } = fieldsOf(place);
    const { source } = fieldsOf(storedFields(plan).plan);
    const address = String(source).split("!").at(-1)!;
    const anchor = anchorOf(sheetId, sheet, address.split(":")[0] === corner ? address : corner);
    if (!anchor || typeof plan !== "string") continue;
    const own = shopAt(anchor);
    const dragged = itemsOf(areas).filter(isArea);
    const isPart = dragged.length > 1 || dragged.some((area) => cellCount(area) > 1);
    own.plan ??= plan;
    if (isPart)
      own.part = {
        areas: dragged.map((area) => named({ ...anchor, address: areaAddress(area) })),
        jobsIn: "rows",
      };
  }
  for (const { sheetId, sheet, address, headers, options } of itemsOf(tables).map(fieldsOf)) {
    const anchor = anchorOf(sheetId, sheet, address);
    const own = anchor && textsOf(headers) && shopAt(anchor);
    // The latest come first. Earlier ones at the same place were about a table that has been replaced.
    if (own && !own.headers)
      Object.assign(own, { headers, options: { ...own.options, ...readOptions(options) } });
  }
  for (const own of shops) own.headers ??= [];
  return saved;
}

function anchorOf(sheetId: unknown, sheet: unknown, address: unknown): Anchor | undefined {
  const isSound = typeof sheetId === "string" && typeof sheet === "string" && typeof address === "string";
  return isSound && parseArea(address) ? { sheetId, sheet, address } : undefined;
}

function beginAlike(a: Anchor, b: Anchor): boolean {
  return (
    (a.sheetId === b.sheetId || a.sheet === b.sheet) && a.address.split(":")[0] === b.address.split(":")[0]
  );
}

function isArea(value: unknown): value is Area {
  const { row, column, rows, columns } = fieldsOf(value);
  return (
    [row, column, rows, columns].every(Number.isInteger) && parseArea(areaAddress(value as Area)) !== null
  );
}
