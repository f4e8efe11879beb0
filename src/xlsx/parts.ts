// For the few parts of an xlsx file that are written by hand.
import { strFromU8, strToU8 } from "fflate";
import { type Area, quoteSheet, toAddress } from "../../sandbox/workbook/area";
import type { Sheet } from "../../sandbox/workbook/sheet";

/** The files in the archive, by path. */
export type Parts = Record<string, Uint8Array>;

export function insert(parts: Parts, path: string, before: string, xml: string): void {
  parts[path] = strToU8(strFromU8(parts[path]).replace(before, () => xml + before));
}

/** An absolute reference, as XML text. */
export function reference(sheet: Sheet, area: Area): string {
  return `${escaped(quoteSheet(sheet.name))}!${toAddress(area).replace(/[A-Z]+|\d+/g, "$$$&")}`;
}

export function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
