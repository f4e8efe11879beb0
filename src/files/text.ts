// Text into cells. The cells stay text: what 1,234 or 007 means is for the table's reader to settle.
import Papa from "papaparse";
import { COMMENT, hasTimes, TIME, titleCell, usual } from "./comments-and-titles";
import { SPACED_CELLS, splitSpaced } from "./spaced-text";
import { checkTextExtent, withoutEmptyEnds } from "./text-extent";
import { FileError } from "./workbook";

/** In a tie the earlier wins: a comma is the likeliest to be part of a number. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 20_000;
const MARKED_LINE = new RegExp(`${COMMENT.source}.*`, "gm");

/** Gives the cells of so many rows at most. */
export type Splitter = (maxRows?: number) => string[][];

/** Splits text with "\n" line ends at the separator that makes the most of it read as times. */
export function splitterOf(text: string): Splitter {
  // Excel takes this first line as an instruction, and does not count it as a row.
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  if (declared) return splitterAt(declared[1], text.slice(declared[0].length));

  const sample = sampleOf(text);
  const ways = SEPARATORS.map((separator) => parse(separator, sample).data);
  // Cells such as 0|1|2 hold more numbers than the table does, but only one sign parts its header too.
  const headed = SEPARATORS.filter((_, i) => ways[i][0]?.length > 1);
  if (headed.length === 1 && isRectangle(ways[SEPARATORS.indexOf(headed[0])]))
    return splitterAt(headed[0], text);
  const scores = ways.map(score);
  const spaced = SPACED_CELLS.map((cell) => score(sample.split("\n").map((line) => line.match(cell) ?? [])));
  const best = scores.indexOf(Math.max(...scores));
  // Names such as "Job 1" hold spaces and numbers too, so spaces must win by far.
  if (Math.max(...spaced) > 2 * Math.max(0, scores[best]))
    return (maxRows) => splitAtSpaces(spaced, text, maxRows);
  return splitterAt(SEPARATORS[best], text);
}

/** A header of three words or more, and rows of just as many cells. The sample's last row may be cut. */
function isRectangle([header, ...rows]: string[][]): boolean {
  const whole = rows.length > 1 ? rows.slice(0, -1) : rows;
  return (
    header.length > 2 &&
    header.every((cell) => /^\p{L}\S*$/u.test(cell)) &&
    whole.every(({ length }) => length === header.length)
  );
}

/** Single spaces find a few more numbers in headers such as "Step 1", but then the rows do not line up. */
function splitAtSpaces([wideScore, anyScore]: number[], text: string, maxRows?: number): string[][] {
  checkTextExtent(text, " ", maxRows);
  const [wide, any] = SPACED_CELLS;
  if (wideScore >= anyScore) return splitSpaced(wide, text, maxRows);
  try {
    return splitSpaced(any, text, maxRows);
  } catch (error) {
    if (2 * wideScore < anyScore) throw error;
    return splitSpaced(wide, text, maxRows);
  }
}

/** The start of the text, without the lines that may be comments, unless only they hold numbers. */
function sampleOf(text: string): string {
  const start = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const unmarked = start.replace(MARKED_LINE, "");
  return (/(^|[\s;|,])\d/.test(unmarked) ? unmarked : start).trim();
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

function splitterAt(separator: string, text: string): Splitter {
  const trimmed = withoutEmptyEnds(text, separator);
  let uncommented: string | undefined;
  return (maxRows) => {
    checkTextExtent(trimmed, separator, maxRows);
    return splitAt(separator, (uncommented ??= withoutComments(separator, trimmed)), maxRows);
  };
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

/** A marked line is a comment unless its cells are those of a header or a job. Above the table it stays as a title. */
function withoutComments(separator: string, text: string): string {
  if (text.search(MARKED_LINE) < 0) return text;
  const sample = sampleOf(text);
  const filled = (row: string[]): number => row.findLastIndex((cell) => cell.trim() !== "") + 1;
  const width = usual(parse(separator, sample).data.filter(hasTimes).map(filled));
  const tableStart = text.search(/^[ \t]*[^\s#/%]/m);
  let [quotes, counted] = [0, 0];
  return text.replace(MARKED_LINE, (line: string, _mark: string, at: number) => {
    // After an odd number of quotes, the line goes on a cell.
    quotes += text.slice(counted, at).split('"').length - 1;
    counted = at;
    if (quotes % 2 === 1) return line;
    const row = line.split(separator);
    const isProse =
      row.length > 1 &&
      row.slice(1).every((cell) => /^ \p{L}/u.test(cell)) &&
      !sample.includes(`${separator} `);
    const isRow = row.length > 1 && (row.length >= width || hasTimes(row) || /^\s*#\S*$/.test(row[0]));
    if (isRow && !isProse) return line;
    counted += line.length;
    return at < tableStart ? `"${titleCell(line)[0]}"` : "";
  });
}
