// The shops as the workbook stores them. docs/stored.md describes the format.
import { parseArea } from "../grid/address";
import { MAPPING_FORMAT, type Mapping } from "../table/mapping/format";
import { parseMapping } from "../table/mapping/file";
import { isAnchorName } from "./anchors";
import { fromEarlierFormats } from "./earlier-formats";
import { NOTHING_SAVED, type Anchor, type Saved, type SavedShop, type Settings } from "./shops";
import { fieldsOf, itemsOf, storedFields, textsOf } from "./stored-json";
import { printOptions, readSettings } from "./stored-settings";

/** Raise it when an older version would misread, or lose, a part of what is stored. */
const FORMAT = 3;

export function printSaved({ shops, defaults }: Saved): string {
  const printed = ({ options, machines }: Settings): object => ({ options: printOptions(options), machines });
  return JSON.stringify({
    format: FORMAT,
    defaults: defaults && printed(defaults),
    shops: shops.map((shop) => {
      const { id, name, tables, part, mapping, headers, pins, plan } = shop;
      return { id, name, tables, part, ...printed(shop), mapping, headers, pins, plan };
    }),
  });
}

/**
 * A workbook can come from anywhere, so whatever makes no sense is left out.
 * @param plans The setting in which formats 1 and 2 kept their plans.
 */
export function parseSaved(stored: unknown, plans?: unknown): Saved {
  const { format, shops, defaults } = storedFields(stored);
  const hasLaterMapping = (shop: unknown): boolean =>
    Number(fieldsOf(fieldsOf(shop).mapping).format) > MAPPING_FORMAT;
  if (Number(format) > FORMAT || itemsOf(shops).some(hasLaterMapping))
    return { ...NOTHING_SAVED, fromNewerVersion: true };
  if (format !== FORMAT) return fromEarlierFormats(stored, plans);
  const { options, machines } = fieldsOf(defaults);
  return {
    shops: itemsOf(shops).flatMap(readShop),
    defaults: defaults ? readSettings(options, machines) : undefined,
  };
}

function readShop(stored: unknown): SavedShop[] {
  const { id, name, tables, part, options, machines, mapping, headers, pins, plan } = fieldsOf(stored);
  const anchors = itemsOf(tables).flatMap(readAnchor);
  if (typeof id !== "string" || anchors.length === 0) return [];
  const areas = itemsOf(fieldsOf(part).areas).flatMap(readAnchor);
  const [order, pinned] = [fieldsOf(pins).order, fieldsOf(pins).pinned].map(textsOf);
  return [
    {
      id,
      name: typeof name === "string" ? name : anchors[0].sheet,
      tables: anchors,
      part:
        areas.length > 0
          ? { areas, jobsIn: fieldsOf(part).jobsIn === "columns" ? "columns" : "rows" }
          : undefined,
      ...readSettings(options, machines),
      mapping: readMapping(mapping),
      headers: textsOf(headers),
      pins: order && pinned && { order, pinned },
      plan: typeof plan === "string" ? plan : undefined,
    },
  ];
}

function readAnchor(stored: unknown): Anchor[] {
  const { table, name, sheetId, sheet, address } = fieldsOf(stored);
  if (typeof sheetId !== "string" || typeof sheet !== "string" || typeof address !== "string") return [];
  const names = {
    table: typeof table === "string" ? table : undefined,
    name: isAnchorName(name) ? name : undefined,
  };
  return parseArea(address) ? [{ ...names, sheetId, sheet, address }] : [];
}

/** Without a mapping that is damaged, the tables are proposed anew, and the planner is asked if that is a guess. */
function readMapping(stored: unknown): Mapping | undefined {
  if (stored === undefined) return undefined;
  try {
    parseMapping(stored);
    // As it is stored, since the order of its fields tells whether it has changed.
    return typeof stored === "string" ? undefined : (stored as Mapping);
  } catch {
    return undefined;
  }
}
