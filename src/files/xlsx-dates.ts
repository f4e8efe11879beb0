// A strict workbook writes dates and times as ISO 8601 text. SheetJS reads no duration, and cuts 59.9999 seconds short.
import { DAY, toSerial, type DateSystem } from "../shop/calendar";
import { replaceValues } from "./xlsx-parts";

const DURATION = /^(-?)P(?:0+Y)?(?:0+M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
/** Programs differ in which of the last two days of 1899 stands for no day. */
const MOMENT = /^(?:1899-12-3[01]T|T|(\d{4}-\d\d-\d\d)T)?(\d+):(\d\d)(?::([\d.]+))?Z?$/;
/** Before it, Excel's serial numbers are a day off the calendar, which SheetJS allows for. */
const FIRST_TRUE_DAY = "1900-03-01";

/** The sheet with such cells as the numbers that any other workbook holds. */
export function withSerialDates(sheet: string, datesFrom: DateSystem): string {
  return replaceValues(sheet, "d", (text) => {
    const serial = serialOf(text.trim(), datesFrom);
    return Number.isNaN(serial) ? { type: "d", value: text } : { type: "n", value: serial };
  });
}

function serialOf(text: string, datesFrom: DateSystem): number {
  const duration = /\d/.test(text) && DURATION.exec(text);
  if (duration) return (duration[1] ? -1 : 1) * (secondsOf(duration.slice(2)) / DAY);
  const [, day, ...clock] = MOMENT.exec(text) ?? [];
  if (clock.length === 0 || (day && day < FIRST_TRUE_DAY)) return NaN;
  const seconds = secondsOf(["0", ...clock]);
  return day ? toSerial(Date.parse(day) / 1000 + seconds, datesFrom) : seconds / DAY;
}

/** To the millisecond, which is the most that Excel shows. */
function secondsOf(parts: (string | undefined)[]): number {
  const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  return Math.round(1000 * (days * DAY + hours * 3600 + minutes * 60 + seconds)) / 1000;
}
