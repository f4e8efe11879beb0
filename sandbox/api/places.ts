import { type Area, splitAddress, toArea } from "../workbook/area";
import { invalidArgument } from "../workbook/errors";
import type { Sheet } from "../workbook/sheet";
import type { ApiObject } from "./object";

/** Where each Range lies, for the calls that take one. */
export const places = new WeakMap<ApiObject, [Sheet, Area]>();

/** An argument that is a Range or an address, and must be on this sheet. */
export function areaArgument(sheet: Sheet, given: unknown): Area {
  if (typeof given === "string") {
    const [name = sheet.name, cells] = splitAddress(given);
    if (name.toLowerCase() === sheet.name.toLowerCase()) return toArea(cells);
  }
  const place = places.get(given as ApiObject);
  if (place?.[0] !== sheet) throw invalidArgument(`expected a range on ${sheet.name}`);
  return place[1];
}
