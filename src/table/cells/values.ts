// What one cell holds, before anything is known about its column.
import { cellAddress } from "../../grid/address";
import type { Unit } from "../../shop/problem";

export interface Content {
  kind:
    | "empty"
    /** A dash or the like. */
    | "skip"
    | "number"
    /** Written as h:mm. */
    | "duration"
    | "date"
    /** A number that is no time: money, a share, kilograms. */
    | "measure"
    | "error"
    | "text";
  /** As typed, with its spaces tidied. */
  text: string;
  /** A duration's seconds, a date's serial number (NaN if typed), or a number, read with a decimal point. */
  amount: number;
  unit?: Unit;
  /** What a number such as 1,234 is with a decimal comma. Only where the two readings differ. */
  withComma?: number;
  /** The decimal sign that a typed number proves. */
  decimal?: "point" | "comma";
  format?: string;
  /** It says "done", which stands in a table of times as a dash does. */
  done?: true;
}

export interface Value extends Content {
  /** Its place on the sheet. */
  row: number;
  column: number;
  /** Only when that is not the table's own sheet. */
  sheet?: string;
  /** The cell holds text, even if that reads as a number. */
  storedAsText?: boolean;
  /** Where a cell holds machines or steps with their times. The value is then that of the first time. */
  pairs?: Pair[];
}

export interface Pair {
  lead: string;
  time: string;
  /** How it follows the pair before it, if the sign between them says. */
  follows?: "then" | "or";
}

/** A name as a sheet should hold it: 12 stays a number, and 007 stays text. */
export function nameCell(name: string, cell?: Value): string | number {
  return cell?.kind === "number" && !cell.storedAsText && String(cell.amount) === name ? cell.amount : name;
}

export function addressOf({ row, column }: Value): string {
  return cellAddress(row, column);
}

export function isTime({ kind }: Content): boolean {
  return kind === "number" || kind === "duration";
}

export function isFilled({ kind }: Content): boolean {
  return kind !== "empty";
}

/** Neither empty nor a dash. */
export function isGiven({ kind }: Content): boolean {
  return kind !== "empty" && kind !== "skip";
}

/** A number with a slip of the finger in it: 2O, l5, 1..5, 12?, ~12. */
export function isSlip({ kind, text }: Content): boolean {
  return kind === "text" && /\d/.test(text) && /^[\dOolI.,:;?~*'`´ ]+$/.test(text) && !/^[OI]\d+$/.test(text);
}

/** Text that may be meant as a time: a slip, 10-15, ca. 12, 12 mni. */
export function isNearlyTime(value: Content): boolean {
  const nearly = /^(ca\.?|approx\.?|about|[~<>≈])? ?\d[\d.,:;+/ -]*\p{L}{0,4}[.?*]?$/iu;
  return value.kind === "text" && (isSlip(value) || nearly.test(value.text));
}

/** What stands in for a time that is not yet known. */
export function isPlaceholder({ text }: Content): boolean {
  return /^(\?+|x+|t\.?b\.?[acd]\.?)$/i.test(text);
}

/** Text that is not meant as a number. */
export function isWord(value: Content): boolean {
  return value.kind === "text" && !isSlip(value);
}

/** An export may write 0 for an empty cell. */
export function saysSomething(value: Value): boolean {
  return (isGiven(value) || value.done === true) && value.amount !== 0;
}
