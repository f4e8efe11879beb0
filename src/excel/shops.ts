// What a workbook has saved: its shops, each with all that the planner has said about it.
import type { Report } from "../report/report";
import { foldText } from "../shop/fold-text";
import type { MachineSetting } from "../shop/machine-settings";
import { DEFAULT_OPTIONS, type Options } from "../shop/options";
import { MAPPED_OPTIONS, type Mapping } from "../table/mapping/format";

export interface Saved {
  /** The one that was last changed comes first. */
  shops: SavedShop[];
  /** What formats 1 and 2 had set for every table of the workbook. A new shop begins with it. */
  defaults?: Settings;
  /** The workbook holds a format that this version cannot read, and must not overwrite. */
  fromNewerVersion?: boolean;
}

export interface Settings {
  options: Partial<Options>;
  /** By the machines' names. */
  machines?: MachineSetting[];
}

export interface SavedShop extends Settings {
  id: string;
  name: string;
  /** The first lists the jobs. */
  tables: Anchor[];
  /** Where the planner last planned only some cells of the first table: those. */
  part?: { areas: Anchor[]; jobsIn: "rows" | "columns" };
  /** Absent while the tables are read afresh each time. */
  mapping?: Mapping;
  /** Formats 1 and 2 knew a table by these. A table that still has them counts as confirmed. */
  headers?: string[];
  pins?: Pins;
  /** The last plan with its progress, as `storePlan` gives it. */
  plan?: string;
}

/** Cells that are found again wherever Excel has moved them. */
export interface Anchor {
  /** Their table's name in the mapping. */
  table?: string;
  /** The hidden defined name that moves with them. */
  name?: string;
  /** Where they were last seen, which counts once that name is lost. */
  sheetId: string;
  sheet: string;
  address: string;
  /** All its cells were deleted, which broke the name. This is never stored. */
  lost?: boolean;
}

/** By the jobs' names. */
export interface Pins {
  /** The order as far as its last pinned job. */
  order: string[];
  pinned: string[];
}

/** A shop's last plan. */
export interface KeptPlan {
  shop: string;
  report: Report;
  /** As the workbook holds it. Absent if it is too large for that, and lasts only as long as the add-in runs. */
  text?: string;
}

export const NOTHING_SAVED: Saved = { shops: [] };

/** The options that a shop keeps as such. All others correct its reading, and go into its mapping. */
const SETTINGS: string[] = [
  "goal",
  "quote",
  "seconds",
  "effort",
  "skips",
  "overtaking",
  "unit",
  "start",
  "workingDays",
  "shifts",
  "holidays",
  "changeovers",
  "machineLists",
  "routeTable",
] satisfies (keyof Options)[];

/** A shop that is not saved yet. Its id is where its table begins, by which the log of sheets has always known a table. */
export function newShop({ shops, defaults }: Saved, { sheetId, sheet, address }: Anchor): SavedShop {
  let [id, name] = [sheetId + address.split(":")[0], sheet];
  while (shops.some((shop) => shop.id === id)) id += "+";
  for (let number = 2; shops.some((shop) => shop.name === name); number++) name = `${sheet} (${number})`;
  return { options: {}, ...defaults, id, name, tables: [] };
}

export function findShop({ shops }: Saved, id: string | undefined): SavedShop | undefined {
  return shops.find((shop) => shop.id === id);
}

/** Changes the shop as it is saved, or adds it. */
export function withShop(saved: Saved, shop: SavedShop, change: (shop: SavedShop) => SavedShop): Saved {
  const others = withoutShop(saved, shop.id).shops;
  return { ...saved, shops: [change(findShop(saved, shop.id) ?? shop), ...others] };
}

export function withoutShop(saved: Saved, id: string): Saved {
  return { ...saved, shops: saved.shops.filter((shop) => shop.id !== id) };
}

/** As the pane's fields show them, with those that the mapping holds. */
export function optionsFor({ options, mapping }: Partial<SavedShop> = {}): Options {
  const mapped = MAPPED_OPTIONS.flatMap((name) => (mapping?.[name] ? [[name, mapping[name]]] : []));
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(mapped), ...options };
}

/** An undefined value unsets its option. */
export function withOptions(shop: SavedShop, changes: Partial<Options>): SavedShop {
  const options = only({ ...shop.options, ...changes }, (name, value) => !isDefault(name, value));
  // Or the mapping's value would stand in for an option that is set back.
  const mapping = shop.mapping && (only(shop.mapping, (name) => !(name in changes)) as Mapping);
  return { ...shop, options, mapping };
}

/** It takes the place of all corrections. Without one, the tables are read afresh. */
export function withMapping({ headers, ...shop }: SavedShop, mapping: Mapping | undefined): SavedShop {
  const options = only(shop.options, (name) => SETTINGS.includes(name));
  if (mapping?.unit && options.unit) options.unit = mapping.unit;
  return { ...shop, options, mapping };
}

/** Whether options correct its reading. They may name a row by its number, so they last only until it can be read. */
export function hasCorrections({ options }: Settings): boolean {
  return Object.keys(options).some(isCorrection);
}

export function isCorrection(option: string): boolean {
  return !SETTINGS.includes(option);
}

export function hasChoices(shop: SavedShop): boolean {
  return shop.mapping !== undefined || hasCorrections(shop);
}

export function machineSetting({ machines = [] }: Settings, machine: string): MachineSetting {
  return machines.find((setting) => foldText(setting.machine) === foldText(machine)) ?? { machine };
}

/** Replaces what is set for that machine. Whatever is left empty is unset. */
export function withMachine<Owner extends Settings>(
  settings: Owner,
  { machine, ...values }: MachineSetting,
): Owner {
  const set = Object.entries(values).filter(([, value]) => value?.length);
  const others = (settings.machines ?? []).filter((other) => foldText(other.machine) !== foldText(machine));
  const machines = set.length > 0 ? [...others, { machine, ...Object.fromEntries(set) }] : others;
  return { ...settings, machines: machines.length > 0 ? machines : undefined };
}

function only<Data extends object>(
  data: Data,
  test: (name: string, value: unknown) => boolean,
): Partial<Data> {
  return Object.fromEntries(
    Object.entries(data).filter(([name, value]) => test(name, value)),
  ) as Partial<Data>;
}

function isDefault(name: string, value: unknown): boolean {
  return (
    value === undefined || JSON.stringify(value) === JSON.stringify(DEFAULT_OPTIONS[name as keyof Options])
  );
}
