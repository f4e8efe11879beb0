import type { Grid } from "../grid/grid";

/** A file's sheets. A text file has one, unless it is a collection of benchmark tables. */
export interface Workbook {
  sheets: FileSheet[];
  /** The sheet that was in view when the file was saved. */
  active: number;
}

export interface FileSheet {
  name: string;
  hidden: boolean;
  /** Reads the cells, from A1. Throws a FileError. */
  grid(): Grid;
  /** The same for so many rows at most, which is quick however long the sheet is. */
  firstRows(count: number): FirstRows;
}

export interface FirstRows {
  grid: Grid;
  /** No row follows them. */
  whole: boolean;
}

export function fileSheet(name: string, read: (maxRows?: number) => FirstRows, hidden = false): FileSheet {
  return { name, hidden, grid: () => read().grid, firstRows: read };
}

/** A file that cannot be read. The message is a sentence for its owner. */
export class FileError extends Error {}

export const MEGABYTE = 1_000_000;
const MAX_FILE_BYTES = 20 * MEGABYTE;
/** For one sheet of an xlsx file, and again for its texts. 5,000 jobs on 100 machines take about a third. */
export const MAX_UNPACKED_BYTES = 50 * MEGABYTE;

/** For callers that know a file's size before they load it. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new FileError(
    `The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB. Save just the table of times in a file of its own.`,
  );
}
