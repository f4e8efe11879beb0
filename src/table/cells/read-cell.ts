// From a cell and its number format to what it holds.
import type { Cell } from "../../grid/grid";
import { type DateSystem, EARLIEST_SERIAL, END_OF_SERIALS, fromSerial } from "../../shop/calendar";
import { formatDuration, formatMoment } from "../../shop/calendar-text";
import { DAY } from "../../shop/calendar-week";
import { foldText } from "../../shop/fold-text";
import { OTHER_UNIT, unitNamed } from "../words/vocabulary";
import { readText } from "./typed";
import type { Content, Value } from "./values";

/** What is left of =0.3-0.1-0.2. */
const NOISE = 1e-12;
/** No number, duration or date is typed longer. */
const LONGEST_VALUE = 60;
const EXCEL_DIGITS = 15;
const MILLISECONDS = 1000;
const MILLISECOND_NOISE = 0.01;

export function readCell(cell: Cell | undefined, format?: string, datesFrom?: DateSystem): Content {
  if (cell === null || cell === undefined) return { kind: "empty", text: "", amount: NaN };
  if (typeof cell === "object") return { kind: "error", text: cell.error, amount: NaN };
  if (typeof cell === "number") return readNumber(Math.abs(cell) < NOISE ? 0 : cell, format, datesFrom);
  if (typeof cell === "boolean") return { kind: "text", text: String(cell).toUpperCase(), amount: NaN };
  // Most cells of a large text file are of the next two kinds.
  if (/^\d{1,15}$/.test(cell)) return { kind: "number", text: cell, amount: Number(cell) };

  if (/^\d{1,9}[.,]\d\d?$/.test(cell)) {
    return {
      kind: "number",
      text: cell,
      amount: Number(cell.replace(",", ".")),
      decimal: cell.includes(",") ? "comma" : "point",
    };
  }
  const text = tidy(cell);
  return { text, amount: NaN, ...(text.length > LONGEST_VALUE ? { kind: "text" } : readText(text)) };
}

export function tidy(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function readNumber(amount: number, format?: string, datesFrom?: DateSystem): Content {
  const text = String(Number.isInteger(amount) ? amount : Number(amount.toPrecision(EXCEL_DIGITS)));
  if (!Number.isFinite(amount)) return { kind: "error", text, amount: NaN };
  if (!format || format === "General" || format === "@") return { kind: "number", text, amount };
  if (/^00+$/.test(format)) return { kind: "number", text: text.padStart(format.length, "0"), amount };

  const { kind, unit } = meaningOfFormat(format);
  if (kind === "date" || (kind === "duration" && amount >= EARLIEST_SERIAL)) {
    const shown = amount >= 0 && amount < END_OF_SERIALS ? formatMoment(fromSerial(amount, datesFrom)) : text;
    return { kind: "date", text: shown.replace(" 00:00", ""), amount, format };
  }
  if (kind !== "duration") return { kind, text, amount, unit, format };
  // The difference of two dates is some microseconds off.
  const milliseconds = amount * DAY * MILLISECONDS;
  const seconds =
    Math.abs(milliseconds - Math.round(milliseconds)) < MILLISECOND_NOISE
      ? Math.round(milliseconds) / MILLISECONDS
      : amount * DAY;
  return { kind, text: formatDuration(seconds), amount: seconds, format };
}

let lastFormat: { format: string; meaning: Pick<Content, "kind" | "unit"> } | undefined;

function meaningOfFormat(format: string): Pick<Content, "kind" | "unit"> {
  // Neighbours nearly always share their format.
  if (lastFormat?.format !== format) lastFormat = { format, meaning: readFormat(format.split(";")[0]) };
  return lastFormat.meaning;
}

function readFormat(format: string): Pick<Content, "kind" | "unit"> {
  const literals = /"[^"]*"|\\./g;
  const codes = format
    .replace(literals, "")
    .replace(/[_*].|general|am\/pm|a\/p|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (/[dy]|mmm/i.test(codes)) return { kind: "date" };
  if (/[hms]/i.test(codes)) return { kind: "duration" };
  const word = foldText((format.match(literals) ?? []).join("").replace(/["\\.]/g, ""));
  if (/[%€$£¥]/.test(codes) || /\[\$[^-]/.test(format) || OTHER_UNIT.test(word)) return { kind: "measure" };
  return { kind: "number", unit: unitNamed(word) };
}

/** Some of a cell's text, as a value in the same place. */
export function partOf(cell: Value, text: string): Value {
  const { row, column, sheet } = cell;
  return { ...readCell(text), row, column, sheet };
}
