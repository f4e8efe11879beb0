// The text files of the published benchmarks: any lines of words, then a line "jobs machines [seed, bounds]" and
// lines of numbers. A collection repeats that.
import type { Cell, Grid } from "../grid/grid";
import { type Layout, LAYOUTS, likeliest, type Route, type Size } from "./benchmark-layouts";
import { COMMENT } from "./comments-and-titles";
import { checkTextExtent } from "./text-extent";
import { FileError, fileSheet, type FileSheet } from "./workbook";

const HEADING = /^\s*(number|nb) of jobs, (number|nb) of machines/im;
/** Words that stand within a table, and do not end it. */
const SUBHEADING = /^((processing )?times|machines)\s*:?$/i;
const NUMBER = /^(\d+(\.\d+)?|-1)$/;
const SIZE = /^[1-9]\d* [1-9]\d*( [\d.,]+){0,4}$/;
/** Room for the OR-Library's preface. */
const SAMPLE_CHARACTERS = 20_000;

interface TextLine {
  number: number;
  words: string[];
}

/** Lines of numbers with no line of words between them. */
interface Block {
  lines: TextLine[];
  /** From a line such as "instance ft06" before it. */
  name?: string;
}

/** A sheet for each table in the text, or null if it is not in one of these formats. */
export function readBenchmark(text: string, name: string): FileSheet[] | null {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const headed = HEADING.test(sample);
  const [size, firstRow] = blocksOf(sample, true)[0]?.lines ?? [];
  // Without its heading, the format is known by a first line that gives the size of the rest and is no row of it.
  if (
    !size ||
    (!headed &&
      (!isSize(size) || !NUMBER.test(firstRow?.words[0]) || size.words.length === firstRow.words.length))
  )
    return null;

  checkTextExtent(text, " ");
  const blocks = blocksOf(text);
  const isTable = ({ lines }: Block): boolean => headed || (lines.length > 1 && isSize(lines[0]));
  const tables = blocks.filter(isTable);
  // A table with tabs may have a first row that ends early.
  const short = text.includes("\t")
    ? 2 * size.words.length <= firstRow?.words.length && +size.words[0] === tables[0].lines.length - 1
    : size.words.length < firstRow?.words.length;
  if (!headed && !short && !layoutOf(tables[0].lines)) return null;

  const named = new Set(tables.map((table) => table.name ?? tables[0].name)).size === tables.length;
  return tables.map((table, index) =>
    fileSheet(tables.length === 1 ? name : (named && table.name) || String(index + 1), () => {
      const next = blocks[blocks.indexOf(table) + 1];
      const [lines, footer] = withFooterApart(table.lines);
      const left = footer ?? (next && !isTable(next) ? next.lines[0] : undefined);
      const rest = left
        ? [`The numbers from line ${left.number} on are not part of the table, and were left out.`]
        : [];
      return { grid: gridOf(lines, rest), whole: true };
    }),
  );
}

/** The best known values can follow a whole table, after an empty line. A line as long as the table's could be more. */
function withFooterApart(lines: TextLine[]): [TextLine[], TextLine?] {
  const [table, last] = [lines.slice(0, -1), lines[lines.length - 1]];
  const apart = table.length > 1 && last.number > table[table.length - 1].number + 1;
  const { jobs, machines } = numbersOf(lines).size;
  const short = last.words.length < Math.min(jobs, machines);
  return apart && short && !layoutOf(lines) && layoutOf(table) ? [table, last] : [lines];
}

function isSize({ words }: TextLine): boolean {
  return SIZE.test(words.join(" "));
}

/** With `unnamedOnly`, it stops at a row that has a name before its times: that is an ordinary table. */
function blocksOf(text: string, unnamedOnly = false): Block[] {
  const blocks: Block[] = [];
  let [open, name]: [boolean, string | undefined] = [false, undefined];
  for (const [index, line] of text.split("\n").entries()) {
    const content = line.trim();
    name = /^\W*instance\s+(\S+)$/i.exec(content)?.[1] ?? name;
    if (content === "" || COMMENT.test(content) || SUBHEADING.test(content)) continue;
    const words = content
      .replace(/\s(#|\/\/).*/, "")
      .trim()
      .split(/\s+/);
    const numbers = words.filter((word) => NUMBER.test(word)).length;
    // A line with a typing error is still one of the table's.
    if (
      /^\d/.test(content) ? 2 * numbers >= words.length : open && numbers > 1 && numbers === words.length - 1
    ) {
      if (!open) blocks.push({ lines: [], name });
      blocks[blocks.length - 1].lines.push({ number: index + 1, words });
      open = true;
    } else if (unnamedOnly && numbers > 1 && 2 * numbers > words.length) break;
    else open = false;
  }
  return blocks;
}

function numbersOf([size, ...rows]: TextLine[]): { size: Size; rows: number[][] } {
  const [jobs, machines] = size.words.map(Number);
  return { size: { jobs, machines }, rows: rows.map(({ words }) => words.map(Number)) };
}

function layoutOf(lines: TextLine[]): Layout | undefined {
  const { size, rows } = numbersOf(lines);
  const fits = (layout: Layout): boolean =>
    rows.length === layout.lines(size) && rows.every((row, i) => !layout.fault(row, size, i));
  return likeliest(LAYOUTS.filter(fits), rows, size);
}

function gridOf(lines: TextLine[], notes: string[]): Grid {
  for (const { number, words } of lines.slice(1)) {
    const word = words.find((word) => !NUMBER.test(word));
    if (word) throw new FileError(`Line ${number} holds "${word}", which is not a time.`);
  }
  const layout = isSize(lines[0]) && layoutOf(lines);
  if (!layout) throw new FileError(faultIn(lines));
  const { size, rows } = numbersOf(lines);
  return {
    cells: cellsOf(layout.routes(rows, size)),
    origin: { row: 0, column: 0 },
    notes: [`The file was read in ${layout.name}.`, ...notes],
  };
}

/** The first fault by the layout that the most lines follow. */
function faultIn(lines: TextLine[]): string {
  const { size, rows } = numbersOf(lines);
  const must = `Line ${lines[0].number} must give the numbers of jobs and machines`;
  const scores = LAYOUTS.map((layout) => {
    const sound = rows.filter((row, i) => i < layout.lines(size) && !layout.fault(row, size, i)).length;
    return (
      sound && sound - Math.abs(layout.lines(size) - rows.length) / (2 * rows.length + layout.lines(size))
    );
  });
  const best = Math.max(...scores);
  if (!isSize(lines[0]) || best <= 0) {
    return `${must}, and a line of times must follow for each machine or for each job. If it is a row of the table, separate the cells with commas or tabs.`;
  }
  const layout = LAYOUTS[scores.indexOf(best)];
  const needed = layout.lines(size);
  const given = `${must}, and gives ${size.jobs} and ${size.machines}.`;
  const faults = rows.slice(0, needed).map((row, i) => layout.fault(row, size, i));
  const at = faults.findIndex(Boolean);
  if (at >= 0) return `Line ${lines[at + 1].number} ${faults[at]}. ${given}`;
  return rows.length > needed
    ? `Line ${lines[needed + 1].number} holds numbers after the table's last line. Remove them. ${given}`
    : `The table ends at line ${lines[rows.length].number}, after ${rows.length} of its ${needed} lines. ${given}`;
}

/** A row a job where all take all machines in turn, and otherwise a row a step. Names count from 1. */
function cellsOf(routes: Route[]): Cell[][] {
  const first = routes.some((route) => route.flat().some(([machine]) => machine === 0)) ? 0 : 1;
  const machineName = (machine: number): string => `Machine ${machine - first + 1}`;
  const inTurn = (route: Route): boolean =>
    route.length === routes[0].length &&
    route.every((step, i) => step.length === 1 && step[0][0] === first + i);
  if (routes.every(inTurn)) {
    return [
      ["Job", ...routes[0].map(([[machine]]) => machineName(machine))],
      ...routes.map((route, job) => [`Job ${job + 1}`, ...route.map(([[, time]]) => time)]),
    ];
  }
  const steps = routes.flatMap((route, job) =>
    route.flatMap((choices, step) =>
      choices.map(([machine, time]) => [`Job ${job + 1}`, step + 1, machineName(machine), time]),
    ),
  );
  return [["Job", "Step", "Machine", "Time"], ...steps];
}
