// The text format of Taillard's benchmark: a line "jobs machines [seed, bounds]", then a line for each machine.
import type { Cell } from "../grid/grid";
import { FileError, fileSheet, type FileSheet } from "./workbook";

const HEADING = /^\s*number of jobs, number of machines/i;

interface TextLine {
  number: number;
  words: string[];
}

/** A sheet for each table in the text, or null if it is not in this format. */
export function readTaillard(text: string, name: string): FileSheet[] | null {
  const headed = HEADING.test(text);
  if (!headed && !/^\s*\d+(?:[ \t]+\d+){1,4} *\n/.test(text.slice(0, 200))) return null;

  const tables: TextLine[][] = headed ? [] : [[]];
  text.split("\n").forEach((line, index) => {
    if (HEADING.test(line)) tables.push([]);
    else if (!/^\s*(processing times\s*:?\s*)?$/i.test(line)) {
      tables[tables.length - 1].push({ number: index + 1, words: line.trim().split(/\s+/) });
    }
  });
  // Without its heading, the format is known by a first line that gives the size of the rest and is no row of it.
  const [size, firstRow] = tables[0];
  if (!headed && (size.words.length === firstRow?.words.length || !layoutOf(tables[0]))) return null;

  return tables.map((lines, index) =>
    fileSheet(tables.length > 1 ? String(index + 1) : name, () => {
      const { times, note } = timesOf(lines);
      const header: Cell[] = ["Job", ...times[0].map((_, machine) => `Machine ${machine + 1}`)];
      const cells = [header, ...times.map((row, job) => [`Job ${job + 1}`, ...row])];
      return { grid: { cells, origin: { row: 0, column: 0 }, notes: [note] }, whole: true };
    }),
  );
}

/** Other collections keep the first line but give each job a line, some with a machine's number before each time. */
function layoutOf([size, ...rows]: TextLine[]): "machines" | "jobs" | "pairs" | undefined {
  const [jobs, machines] = size?.words.map(Number) ?? [];
  const fits = (height: number, width: number): boolean =>
    height > 0 && rows.length === height && rows.every(({ words }) => words.length === width);
  if (fits(machines, jobs)) return "machines";
  if (fits(jobs, machines)) return "jobs";
  const inTurn = ({ words }: TextLine): boolean => words.every((word, i) => i % 2 === 1 || +word === i / 2);
  return fits(jobs, 2 * machines) && rows.every(inTurn) ? "pairs" : undefined;
}

function timesOf(lines: TextLine[]): { times: number[][]; note: string } {
  const layout = layoutOf(lines);
  if (!layout) {
    throw new FileError(
      `Line ${lines[0]?.number ?? 2} must give the numbers of jobs and machines, ` +
        `and a line with every job's time must follow for each machine.`,
    );
  }
  const rows = lines.slice(1).map(({ number, words }) =>
    words.map((word) => {
      if (/^\d+(\.\d+)?$/.test(word)) return Number(word);
      throw new FileError(`Line ${number} holds "${word}", which is not a time.`);
    }),
  );
  const note = `The file was read in Taillard's format: its size, then a line for each ${layout === "machines" ? "machine" : "job"}.`;
  if (layout === "machines") return { times: rows[0].map((_, job) => rows.map((row) => row[job])), note };
  return { times: layout === "jobs" ? rows : rows.map((row) => row.filter((_, i) => i % 2 === 1)), note };
}
