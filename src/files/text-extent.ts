// Keeps a text within the limits before it is split: what is empty at its ends is dropped, and the rest is counted.
import { SHEET_COLUMNS } from "../grid/address";
import { checkCells, checkColumns, checkRows } from "./extent";

const HOLDER = "The file";
const BLANK = new Set([..." \t,;|\r\n"].map((character) => character.charCodeAt(0)));
const [NEWLINE, SPACE, TAB] = [10, 32, 9];

/** With "\n" for every kind of line end, and without the empty lines at the end. */
export function plainLines(text: string): string {
  let end = text.length;
  while (end > 0 && BLANK.has(text.charCodeAt(end - 1))) end--;
  const lineEnd = /\r+\n?|\n/g;
  let rows = 1;
  for (let found; (found = lineEnd.exec(text)); checkRows(HOLDER, ++rows)) {
    if (found.index >= end) return `${text.slice(0, found.index).replace(lineEnd, "\n")}\n`;
  }
  return text.replace(lineEnd, "\n");
}

/** Excel writes a separator for each formatted cell. A short run stays, since it may be part of a quoted text. */
export function withoutEmptyEnds(text: string, separator: string): string {
  const longRun = new RegExp(`\\u{${separator.codePointAt(0)!.toString(16)}}{100,${SHEET_COLUMNS}}`, "gu");
  return text.replace(longRun, (run, at: number) =>
    (text[at + run.length] ?? "\n") === "\n" ? separator : run,
  );
}

/** The separator " " stands for any run of spaces. Only the cells of the first `maxRows` lines will be read. */
export function checkTextExtent(text: string, separator: string, maxRows = Infinity): void {
  const mark = separator.charCodeAt(0);
  let [row, columns, cells, afterSpace] = [0, 1, 0, true];
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    const isSpace = code === SPACE || code === TAB || code === NEWLINE;
    if (code === NEWLINE) {
      checkColumns(HOLDER, row, columns);
      if (row++ < maxRows) checkCells(HOLDER, (cells += columns));
      columns = 1;
    } else if (mark === SPACE ? isSpace && !afterSpace : code === mark) columns++;
    afterSpace = isSpace;
  }
}
