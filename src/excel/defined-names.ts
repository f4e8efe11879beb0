// Hidden defined names, which Excel moves with a shop's tables as rows, columns and sheets change.
import { areaAddress } from "../grid/address";
import { areaAt, touches } from "./anchors";
import { areaOf, PLACE, rangeOf, usedArea } from "./ranges";
import { accepts, run } from "./run";
import type { Anchor, SavedShop } from "./shops";

function anchorsOf({ tables, part }: SavedShop): Anchor[] {
  return [...tables, ...(part?.areas ?? [])];
}

/**
 * The shops with their tables where they are now. Deleting all of a table's rows breaks its name: it is then looked
 * for where it was, as a new export would be, unless another shop's table has moved there. One that is gone has no
 * `sheetId`. It only reads.
 */
export function locate(shops: SavedShop[]): Promise<SavedShop[]> {
  return run("find the shops' tables", async (context) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name");
    const names = context.workbook.names.load("items/name,items/type");
    await context.sync();
    const named = shops.flatMap(anchorsOf).flatMap((anchor) => {
      const item = names.items.find(({ name, type }) => name === anchor.name && type === "Range");
      const range = item?.getRange().load(PLACE);
      return range ? [{ anchor, range, sheet: range.worksheet.load(["id", "name"]) }] : [];
    });
    if (named.length > 0) await context.sync();
    const moved = new Map(
      named.map(({ anchor, range, sheet }): [Anchor, Anchor] => [
        anchor,
        { ...anchor, sheetId: sheet.id, sheet: sheet.name, address: areaAddress(areaOf(range)) },
      ]),
    );

    const now = (anchor: Anchor, shop: SavedShop): Anchor => {
      if (moved.has(anchor)) return moved.get(anchor)!;
      const sheet =
        sheets.items.find(({ id }) => id === anchor.sheetId) ??
        sheets.items.find(({ name }) => name === anchor.sheet);
      const isTaken = ({ id, tables: [jobs] }: SavedShop): boolean =>
        id !== shop.id && moved.has(jobs) && touches(moved.get(jobs)!, sheet!.id, areaAt(anchor));
      const isThere = sheet && !shops.some(isTaken);
      return {
        ...anchor,
        name: undefined,
        lost: names.items.some(({ name }) => name === anchor.name),
        sheetId: isThere ? sheet.id : "",
        sheet: (sheet ?? { name: anchor.sheet }).name,
      };
    };
    return shops.map((shop) => ({
      ...shop,
      tables: shop.tables.map((anchor) => now(anchor, shop)),
      part: shop.part && { ...shop.part, areas: shop.part.areas.map((anchor) => now(anchor, shop)) },
    }));
  });
}

/** Defines the names that these shops have and those before had not, and deletes those that they have given up. */
export async function updateNames(
  context: Excel.RequestContext,
  before: SavedShop[],
  shops: SavedShop[],
): Promise<void> {
  const namesOf = (some: SavedShop[]): Map<string | undefined, Anchor> =>
    new Map(some.flatMap(anchorsOf).map((anchor) => [anchor.name, anchor]));
  const [had, wanted] = [namesOf(before), namesOf(shops)];
  const names = context.workbook.names.load("items/name");
  const sheets = context.workbook.worksheets.load("items/id");
  await context.sync();
  // Without its name a table is still found where it was, so a refusal must not cost the settings.
  await accepts(context, "NamedItem", () => {
    for (const item of names.items) if (had.has(item.name) && !wanted.has(item.name)) item.delete();
    for (const [name, anchor] of wanted) {
      const sheet = sheets.items.find(({ id }) => id === anchor.sheetId);
      if (name && sheet && !names.items.some((item) => item.name === name))
        context.workbook.names.add(name, rangeOf(sheet, areaAt(anchor))).visible = false;
    }
  });
}

/** The names of all sheets, and whether the place of that shop's jobs still holds anything. */
export async function whatIsPresent(
  shops: SavedShop[],
  id: string,
): Promise<{ sheets: string[]; table: boolean }> {
  const jobs = (await locate(shops)).find((shop) => shop.id === id)?.tables[0];
  return run("look for the plan's sheets", async (context) => {
    const worksheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    const own = worksheets.items.find((sheet) => sheet.id === jobs?.sheetId);
    const table = own !== undefined && (await usedArea(rangeOf(own, areaAt(jobs!)))) !== null;
    return { sheets: worksheets.items.map(({ name }) => name), table };
  });
}
