// Text into cells. The cells stay text: what 1,234 or 007 means is for the table's reader to settle.
import Papa from "papaparse";
import { FileError } from "./workbook";

/** In a tie the earlier wins: a comma is the likeliest to be part of a number. */
const SEPARATORS = ["\t", ";", "|", ","];
/** The cells of a line whose columns are set apart by several spaces, or by any. */
const SPACED_CELLS = [/"[^"]*"|\S+(?: \S+)*/g, /"[^"]*"|\S+/g];
const SAMPLE_CHARACTERS = 20_000;
const TIME = /^-?(?:\d+(?:[.,' \u00a0\u202f]\d{3})*(?:[.,]\d+)?|\d+(?::\d\d)+)(?: ?[a-z]+\.?)?$/i;

/** Splits text with "\n" line ends at the separator that makes the most of it read as times. */
export function splitText(text: string, maxRows?: number): string[][] {
  // Excel takes this first line as an instruction, and does not count it as a row.
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  if (declared) return splitAt(declared[1], text.slice(declared[0].length), maxRows);

  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS).trimEnd();
  const scores = SEPARATORS.map((separator) => score(parse(separator, sample).data));
  const spaced = SPACED_CELLS.map((cell) => score(sample.split("\n").map((line) => line.match(cell) ?? [])));
  const [best, bestSpaced] = [scores, spaced].map((list) => list.indexOf(Math.max(...list)));
  // Names such as "Job 1" hold spaces and numbers too, so spaces must win by far.
  if (spaced[bestSpaced] > 2 * Math.max(0, scores[best]))
    return splitSpaced(SPACED_CELLS[bestSpaced], text, maxRows);
  return splitAt(SEPARATORS[best], text, maxRows);
}

/** Times count for a way of splitting, and scraps such as "2;3" against it. Splitting nothing is worst. */
function score(rows: string[][]): number {
  const cells = rows.flatMap((row) => (row.length > 1 ? row.map((cell) => cell.trim()) : []));
  const times = cells.filter((cell) => TIME.test(cell)).length;
  const scraps = cells.filter((cell) => /^\d.*[\t;|,]|^\d+ \d/.test(cell) && !TIME.test(cell)).length;
  const splitRows = rows.filter((row) => row.length > 1).length;
  return cells.length === 0 ? -Infinity : times - scraps / 2 + splitRows / 4;
}

function parse(delimiter: string, text: string, preview?: number): Papa.ParseResult<string[]> {
  // People type a space after the separator, which would make the quote after it an ordinary character.
  const tight = text.includes(' "') ? text.replace(/([\t;|,]) +"(?![\t;|,\n])/g, '$1"') : text;
  // Its fast mode would split the whole text, even for a few rows.
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview, fastMode: false });
}

function splitAt(separator: string, text: string, maxRows?: number): string[][] {
  const { data, errors } = parse(separator, text, maxRows);
  // Such a quote swallows the rows after it.
  const open = errors.find(({ type }) => type === "Quotes");
  if (open) {
    throw new FileError(
      `Row ${(open.row ?? 0) + 1} has a double quote that is not closed at the end of its cell. Close or remove it.`,
    );
  }
  // Exports write ="007" to stop Excel from making it a number.
  return text.includes('="') ? data.map((row) => row.map((cell) => cell.replace(/^="(.*)"$/, "$1"))) : data;
}

/** Spaces cannot show an empty cell, so a row of another length would put its times under the wrong machines. */
function splitSpaced(cell: RegExp, text: string, maxRows?: number): string[][] {
  const rows = text
    .split("\n", maxRows)
    .map((line) => (line.match(cell) ?? []).map((word) => word.replace(/^"(.*)"$/, "$1")));
  const hasTimes = (row: string[]): boolean => row.slice(1).some((word) => TIME.test(word));
  const width = rows.findLast(hasTimes)?.length ?? 0;
  const first = rows.findIndex((row) => hasTimes(row) && row.length === width);
  if (first < 0) return rows;
  const header = rows[first - 1];
  // A header one short has an empty corner.
  if (header?.length === width - 1 && !TIME.test(rows[first][0])) header.unshift("");
  const odd = rows.findIndex(
    (row, index) => row.length > 1 && row.length !== width && (index >= first - 1 || hasTimes(row)),
  );
  if (odd < 0) return rows;
  throw new FileError(
    `Line ${odd + 1} has ${rows[odd].length} entries between its spaces, and line ${first + 1} has ${width}. ` +
      `Write - for a skipped machine, or separate the cells with commas or tabs.`,
  );
}
