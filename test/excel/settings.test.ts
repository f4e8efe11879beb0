import { describe, expect, it } from "vitest";
import {
  hasChoices,
  identifyTable,
  NO_SETTINGS,
  optionsFor,
  withMachine,
  withOptions,
  withoutChoices,
} from "../../src/excel/choices";
import { parseSettings, printSettings } from "../../src/excel/settings-format";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { CALENDAR } from "../report/plans";

const TABLE = {
  sheetId: "{1}",
  sheet: "Jobs",
  address: "A1:D6",
  headers: ["Job", "Saw", "Qty", "Price, net"],
};
const CHOICES = { quantity: "Qty", ignore: ["Price, net"], jobsIn: "rows" };
const SHOP = { goal: "lateness", unit: "minutes", ...CALENDAR, holidays: [20_900, 20_901] };
const SETTINGS = withOptions(NO_SETTINGS, TABLE, { ...CHOICES, ...SHOP });

describe("choices", () => {
  it("apply to their table, also once it has grown or its sheet has been renamed", () => {
    const all = { ...DEFAULT_OPTIONS, ...CHOICES, ...SHOP };
    expect(optionsFor(SETTINGS, TABLE)).toEqual(all);
    expect(optionsFor(SETTINGS, { ...TABLE, address: "A1:D40", sheet: "Week 2" })).toEqual(all);
  });

  it.each([
    ["on another sheet", { sheetId: "{2}", sheet: "Other" }],
    ["beside it", { address: "F1:I6" }],
    ["below it", { address: "A9:D14" }],
    ["pasted over it", { headers: ["Job", "Saw", "Qty", "Drill"] }],
  ])("do not apply to a table %s, while the calendar does", (_, difference) => {
    expect(optionsFor(SETTINGS, { ...TABLE, ...difference })).toEqual({ ...DEFAULT_OPTIONS, ...SHOP });
  });

  it("tell tables without headers apart by their first cells", () => {
    const selection = { grid: { sheet: "Jobs" }, sheetId: "{1}" };
    const bare = (first) =>
      identifyTable(selection, { address: "A1:A4", columns: [{ header: "", samples: [first] }] });
    const settings = withOptions(NO_SETTINGS, bare("12"), { ignore: ["A"] });
    expect(hasChoices(settings, bare("12"))).toBe(true);
    expect(hasChoices(settings, bare("7"))).toBe(false);
  });

  it("can be taken back, one by one or all at once", () => {
    expect(optionsFor(withOptions(SETTINGS, TABLE, { quantity: undefined }), TABLE).quantity).toBeUndefined();
    expect(
      hasChoices(withOptions(SETTINGS, TABLE, { quantity: undefined, ignore: [], jobsIn: "auto" }), TABLE),
    ).toBe(false);
    expect(withoutChoices(SETTINGS, TABLE)).toEqual({ shop: SHOP, tables: [] });
  });
});

describe("stored settings", () => {
  it("come back as they were saved", () => {
    expect(parseSettings(printSettings(SETTINGS))).toEqual(SETTINGS);
  });

  it("keep what is set for machines, until the last of it is unset", () => {
    const mill = {
      machine: "Mill",
      shifts: "06:00-14:00",
      downtime: [{ from: "2027-01-05", to: "2027-01-05" }],
    };
    const settings = [mill, { machine: "Lathe", count: "3" }, { machine: "lathe", count: "any" }].reduce(
      withMachine,
      SETTINGS,
    );
    expect(parseSettings(printSettings(settings))).toEqual({
      ...SETTINGS,
      machines: [mill, { machine: "lathe", count: "any" }],
    });
    const unset = [{ machine: "Mill", shifts: "", downtime: [] }, { machine: "Lathe" }].reduce(
      withMachine,
      settings,
    );
    expect(unset).toStrictEqual(SETTINGS);
  });

  it("lose only the part of a machine that is damaged", () => {
    const machines = [
      null,
      { count: "2" },
      { machine: "Saw", count: 2, overtime: [{ from: "1", to: "2" }, { from: 3 }] },
    ];
    expect(parseSettings({ format: 2, machines }).machines).toEqual([
      { machine: "Saw", overtime: [{ from: "1", to: "2" }] },
    ]);
  });

  it("are read in format 1", () => {
    const stored = {
      format: 1,
      shop: { start: "2027-01-04 08:00" },
      tables: [{ ...TABLE, options: { "jobs in": "columns" } }],
    };
    expect(optionsFor(parseSettings(JSON.stringify(stored)), TABLE)).toMatchObject({
      start: CALENDAR.start,
      jobsIn: "columns",
    });
  });

  it("are not read in a newer format", () => {
    expect(parseSettings('{"format":3,"shop":{"goal":"makespan"}}')).toEqual({
      ...NO_SETTINGS,
      fromNewerVersion: true,
    });
  });

  it.each([undefined, "{", "null", 7, '{"format":1,"shop":[1],"tables":[null,{"headers":3}]}'])(
    "are empty for %s",
    (stored) => {
      expect(parseSettings(stored)).toEqual(NO_SETTINGS);
    },
  );

  it("lose only the option that is damaged", () => {
    expect(parseSettings('{"format":1,"shop":{"goal":"makespan","shifts":"never"}}').shop).toEqual({
      goal: "makespan",
    });
  });
});
