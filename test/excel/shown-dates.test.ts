import { expect, test } from "vitest";
import { systemShown } from "../../src/excel/shown-dates";

// 46,391 is 4 January 2027 where dates count from 1900, and 5 January 2031 where they count from 1904.
test.each([
  ["m/d/yyyy", "1/4/2027", 1900],
  ["m/d/yyyy", "05.01.2031", 1904],
  ["m/d/yyyy", "04/01/27", 1900],
  ['yyyy"年"m"月"d"日"', "2031年1月5日", 1904],
  ["[$-F800]dddd\\, mmmm dd\\, yyyy", "lundi 4 janvier 2027", 1900],
  ["d-mmm", "5-Jan", 1904],
  ["mmm-yy", "Jan-27", 1900],
  // The hour could be the other system's day, and a Thai year is neither's.
  ["ddd d mmm hh:mm", "Mon 4 Jan 15:00", undefined],
  ["m/d/yyyy", "4/1/2570", undefined],
  ["dddd", "Monday", undefined],
  ['0 "days"', "46391 days", undefined],
  ["m/d/yyyy", "########", undefined],
])("%s shown as %s counts from %s", (format, text, system) => {
  expect(systemShown(46_391, format, text)).toBe(system);
});
