import type { Area } from "../workbook/area";
import { ExcelError, found } from "../workbook/errors";
import { type DefinedName, formulaFor, nameFormula } from "../workbook/names";
import { BROKEN } from "../workbook/references";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { ApiObject, boolean, collection, text } from "./object";
import { places } from "./places";

type RangeOn = (workbook: Workbook, sheet: Sheet, area: Area) => ApiObject;

/** The names of one sheet, or without a sheet those of the workbook. Neither list has the other's. */
export function namesApi(workbook: Workbook, rangeOn: RangeOn, scope?: Sheet): ApiObject {
  const { names } = workbook;
  const formulaOf = (given: unknown): string => {
    const place = places.get(given as ApiObject);
    return place ? formulaFor(...place) : nameFormula(text(8192)(given), workbook.active);
  };

  function nameApi(item: DefinedName): ApiObject {
    const rangeOrNull = (): ApiObject | null => {
      const place = names.placeOf(item);
      return place && rangeOn(workbook, ...place);
    };
    return new ApiObject(
      "NamedItem",
      {
        _Id: item.id,
        name: item.name,
        scope: item.scope ? "Worksheet" : "Workbook",
        get type() {
          return evaluated(workbook, item).type;
        },
        get value() {
          return evaluated(workbook, item).value;
        },
        getRange() {
          const range = rangeOrNull();
          if (!range)
            throw new ExcelError(
              "InvalidOperation",
              "This operation is not permitted for the current object.",
            );
          return range;
        },
        getRangeOrNullObject: rangeOrNull,
        delete: () => names.delete(item),
      },
      () => found(names.all.find((other) => other === item)),
    )
      .stores("formula", formulaOf, item)
      .stores("visible", boolean, item)
      .stores("comment", text(255), item);
  }

  // Office.js comes back to an item by its id.
  const nameOrNull = (key: string): ApiObject | null => {
    const item = names.find(key, scope) ?? names.all.find(({ id }) => id === key);
    return item ? nameApi(item) : null;
  };
  return collection("NamedItemCollection", () => names.within(scope).map(nameApi), {
    add(name: unknown, reference: unknown, comment: unknown = "") {
      const remark = { comment: text(255)(comment) };
      return nameApi(Object.assign(names.add(text(255)(name), formulaOf(reference), scope), remark));
    },
    getCount: () => names.within(scope).length,
    getItem: (key: string) => found(nameOrNull(key)),
    getItemOrNullObject: nameOrNull,
  });
}

function evaluated({ names }: Workbook, item: DefinedName): { type: string; value: unknown } {
  const place = names.placeOf(item);
  if (place) return { type: "Range", value: place[0].address(place[1]) };
  const body = item.formula.slice(1);
  if (/^"([^"]|"")*"$/.test(body)) return { type: "String", value: body.slice(1, -1).replaceAll('""', '"') };
  if (body.includes(BROKEN)) return { type: "Error", value: BROKEN };
  if (/^(true|false)$/i.test(body)) return { type: "Boolean", value: /^t/i.test(body) };
  if (Number.isFinite(Number(body)))
    return { type: Number.isInteger(Number(body)) ? "Integer" : "Double", value: Number(body) };
  throw new ExcelError("ApiNotFound", `The stand-in Excel does not calculate the name ${item.name}.`);
}
