// Settings as the workbook stores them: JSON, with each option under its public name and as it would be typed.
import { optionName, type Options } from "../shop/options";
import { OPTION_KEYS, OptionError, parseOptions, printOption } from "../shop/options-text";
import { NO_SETTINGS, type Settings, type TableId } from "./choices";

/** Raise it when an older version would misread, or lose, a part of what is stored. */
const SETTINGS_FORMAT = 1;

export function printSettings({ shop, tables }: Settings): string {
  return JSON.stringify({
    format: SETTINGS_FORMAT,
    shop: printOptions(shop),
    tables: tables.map(({ table, options }) => ({ ...table, options: printOptions(options) })),
  });
}

/** A workbook can come from anywhere, so whatever makes no sense is left out. */
export function parseSettings(stored: unknown): Settings {
  const { format, shop, tables } = fieldsOf(typeof stored === "string" ? parseJson(stored) : stored);
  if (typeof format === "number" && format > SETTINGS_FORMAT)
    return { ...NO_SETTINGS, fromNewerVersion: true };
  if (format !== SETTINGS_FORMAT) return NO_SETTINGS;
  return {
    shop: readOptions(shop),
    tables: (Array.isArray(tables) ? tables : []).flatMap((entry) => {
      const { sheetId, sheet, address, headers, options } = fieldsOf(entry);
      const sound =
        Array.isArray(headers) &&
        [sheetId, sheet, address, ...headers].every((part) => typeof part === "string");
      return sound
        ? [{ table: { sheetId, sheet, address, headers } as TableId, options: readOptions(options) }]
        : [];
    }),
  };
}

function printOptions(options: Partial<Options>): Record<string, string> {
  const printed = OPTION_KEYS.map((key) => [optionName(key), printOption(key, options)]);
  return Object.fromEntries(printed.filter(([, value]) => value !== ""));
}

function readOptions(stored: unknown): Partial<Options> {
  const options: Partial<Options> = {};
  for (const [name, value] of Object.entries(fieldsOf(stored))) {
    try {
      if (typeof value === "string") Object.assign(options, parseOptions([[name, value]]));
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
    }
  }
  return options;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}
