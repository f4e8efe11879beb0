import { describe, expect, it } from "vitest";
import { parseSaved, printSaved } from "../../src/excel/settings-format";
import {
  hasChoices,
  newShop,
  NOTHING_SAVED,
  optionsFor,
  withMachine,
  withMapping,
  withOptions,
  withShop,
} from "../../src/excel/shops";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { CALENDAR } from "../report/plans";

const TABLE = { sheetId: "{1}", sheet: "Jobs", address: "A1:D6" };
const SETTINGS = { goal: "lateness", unit: "minutes", ...CALENDAR, holidays: [20_900, 20_901] };
const MAPPING = {
  format: 1,
  mostImportant: "lowest",
  tables: [{ name: "Jobs", kind: "jobs", columns: [{ header: "Saw", role: "machine" }] }],
};
const SHOP = {
  ...withOptions(newShop(NOTHING_SAVED, TABLE), SETTINGS),
  tables: [{ table: "Jobs", name: "_flowshop_a", ...TABLE }],
};
const savedWith = (changes) => ({ shops: [{ ...SHOP, ...changes }] });
const again = (saved) => parseSaved(printSaved(saved));

describe("a shop", () => {
  it("that is new takes nothing from another, not even its id or its name", () => {
    const other = newShop(savedWith({}), TABLE);
    expect([other.id === SHOP.id, other.name, optionsFor(other)]).toEqual([
      false,
      "Jobs (2)",
      DEFAULT_OPTIONS,
    ]);
  });

  it("is changed as it is saved, whatever copy the change began from", () => {
    const saved = withShop(savedWith({ name: "Hall A" }), SHOP, (own) => withOptions(own, { seconds: 30 }));
    expect(saved.shops).toMatchObject([{ name: "Hall A", options: { goal: "lateness", seconds: 30 } }]);
  });

  it("gives up its corrections for a mapping, and keeps its settings", () => {
    const corrected = withOptions(SHOP, { ignore: ["5"] });
    expect(withMapping(corrected, { ...MAPPING, unit: "hours" }).options).toEqual({
      ...SETTINGS,
      unit: "hours",
    });
    expect([SHOP, corrected, withMapping(corrected, undefined)].map(hasChoices)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it("can set back an option that its mapping holds", () => {
    const mapped = withMapping(SHOP, MAPPING);
    const back = withOptions(mapped, { mostImportant: "highest" });
    expect([mapped, back].map((shop) => optionsFor(shop).mostImportant)).toEqual(["lowest", "highest"]);
  });
});

describe("stored shops", () => {
  it("come back as they were saved", () => {
    const saved = savedWith({
      mapping: MAPPING,
      part: { areas: [{ ...TABLE, address: "A1:C4" }], jobsIn: "rows" },
      pins: { order: ["Gate", "Door"], pinned: ["Door"] },
      plan: "{}",
    });
    expect(again(saved)).toEqual(saved);
  });

  it("keep what is set for machines, until the last of it is unset", () => {
    const mill = {
      machine: "Mill",
      shifts: "06:00-14:00",
      downtime: [{ from: "2027-01-05", to: "2027-01-05" }],
    };
    const shop = [mill, { machine: "Lathe", count: "3" }, { machine: "lathe", count: "any" }].reduce(
      withMachine,
      SHOP,
    );
    expect(again({ shops: [shop] })).toEqual(
      savedWith({ machines: [mill, { machine: "lathe", count: "any" }] }),
    );
    expect(
      [{ machine: "Mill", shifts: "", downtime: [] }, { machine: "Lathe" }].reduce(withMachine, shop),
    ).toEqual(SHOP);
  });

  it("lose only what is damaged", () => {
    const machines = [
      null,
      { count: "2" },
      { machine: "Saw", count: 2, overtime: [{ from: "1", to: "2" }, { from: 3 }] },
    ];
    const damaged = {
      id: "a",
      tables: [
        { ...TABLE, name: "Prices" },
        { ...TABLE, address: "?" },
      ],
      options: { goal: "makespan", shifts: "never" },
      machines,
      mapping: { format: 1, tables: 7 },
      pins: { order: [1] },
    };
    // A name that is not Flowshop's own would be deleted with the shop.
    expect(parseSaved({ format: 3, shops: [null, { id: "b" }, damaged] }).shops).toEqual([
      {
        id: "a",
        name: "Jobs",
        tables: [TABLE],
        options: { goal: "makespan" },
        machines: [{ machine: "Saw", overtime: [{ from: "1", to: "2" }] }],
      },
    ]);
  });

  it.each([
    ['{"format":4,"shops":[]}', undefined],
    [printSaved(savedWith({ mapping: { format: 2 } })), undefined],
    [undefined, '{"format":2}'],
  ])("are not read in a newer format: %#", (stored, plans) => {
    expect(parseSaved(stored, plans)).toEqual({ shops: [], fromNewerVersion: true });
  });

  it.each([undefined, "{", "null", 7, '{"format":1,"shop":[1],"tables":[null,{"headers":3}]}'])(
    "are none for %s",
    (stored) => expect(parseSaved(stored)).toEqual(NOTHING_SAVED),
  );

  it("of format 1 give each table the workbook's settings and its own latest choices", () => {
    const tables = [
      { ...TABLE, headers: ["Job"], options: { "jobs in": "columns" } },
      { ...TABLE, address: "F1:I6", headers: ["Job"], options: { ignore: "H" } },
      { ...TABLE, address: "A1:C3", headers: ["Order"], options: { ignore: "B" } },
    ];
    const saved = parseSaved({ format: 1, shop: { goal: "makespan" }, tables });
    expect(saved.shops.map(({ name, options }) => [name, options])).toEqual([
      ["Jobs", { goal: "makespan", jobsIn: "columns" }],
      ["Jobs (2)", { goal: "makespan", ignore: ["H"] }],
    ]);
    expect(newShop(again(saved), { ...TABLE, address: "A20:C23" }).options).toEqual({ goal: "makespan" });
  });
});
