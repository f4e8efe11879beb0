// Options and machines as every format stores them: under their public names, and as they would be typed.
import type { MachineSetting, TypedPeriod } from "../shop/machine-settings";
import { optionName, type Options } from "../shop/options";
import { OPTION_KEYS, OptionError, parseOptions, printOption } from "../shop/options-text";
import { withMachine, type Settings } from "./shops";
import { fieldsOf, itemsOf } from "./stored-json";

export function readSettings(options: unknown, machines: unknown): Settings {
  return itemsOf(machines)
    .flatMap(readMachine)
    .reduce<Settings>(withMachine, { options: readOptions(options) });
}

/** Its values stay text as typed. The reader judges them, and names the machine where one is wrong. */
function readMachine(stored: unknown): MachineSetting[] {
  const { machine, count, shifts, workingDays, downtime, overtime } = fieldsOf(stored);
  if (typeof machine !== "string") return [];
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const periods = (value: unknown): TypedPeriod[] =>
    itemsOf(value)
      .map(fieldsOf)
      .flatMap(({ from, to }) => (typeof from === "string" && typeof to === "string" ? [{ from, to }] : []));
  return [
    {
      machine,
      count: text(count),
      shifts: text(shifts),
      workingDays: text(workingDays),
      downtime: periods(downtime),
      overtime: periods(overtime),
    },
  ];
}

export function printOptions(options: Partial<Options>): Record<string, string> {
  const printed = OPTION_KEYS.map((key) => [optionName(key), printOption(key, options)]);
  return Object.fromEntries(printed.filter(([, value]) => value !== ""));
}

export function readOptions(stored: unknown): Partial<Options> {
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
