import { areaAddress } from "../grid/address";
import { HEADER, QUIET, RULED } from "./look";
import { lines, widest } from "./page";
import { COLORS } from "./palette";
import { box, emptySheet, paint, put, type Content, type Sheet } from "./sheet";

export interface Example extends Sheet {
  /** The address of its table of times. */
  table: string;
}

interface Description {
  name: string;
  title: string;
  advice: string;
  table: Content[][];
  /** A second table, below the first. */
  below?: Content[][];
}

const SOLVE = "click Solve selection on the ribbon";
const none = undefined;

/** A moment in January 2027, whose 4th is a Monday. */
function january(day: number): Content {
  return { moment: Date.UTC(2027, 0, day) / 1000 };
}

/** The worked example of the paper. */
export const EXAMPLE = example({
  name: "Example",
  title: "Five jobs, three machines",
  advice: `Each row is a job, and each number its time on a machine. Every job goes to A, then B, then C. Select any cell of the table and ${SOLVE}.`,
  table: [
    ["Job", "A", "B", "C"],
    [1, 123, 300, 100],
    [2, 57, 156, 200],
    [3, 198, 201, 211],
    [4, 154, 162, 170],
    [5, 142, 179, 211],
  ],
});

const MACHINES = ["Saw (min)", "Drill (min)", "Paint (min)"];
const JOBS: Content[][] = [
  ["Gate", 40, 25, 60],
  ["Railing", 70, 45, 50],
  ["Bracket", 10, 20, 15],
  ["Frame", 55, 30, 80],
  ["Shelf", 20, 10, 35],
  ["Ladder", 35, 60, 25],
];

/** The same six jobs, with one more column. */
function jobsWith(header: string, cells: Content[], machines = MACHINES): Content[][] {
  return [["Job", ...machines, header], ...JOBS.map((job, index) => [...job, cells[index]])];
}

/** The paper's table, a sheet for each condition, and a workshop. */
export const EXAMPLES: Example[] = [
  EXAMPLE,
  example({
    name: "Skipped machines",
    title: "Not every job needs every machine",
    advice:
      "Leave a cell empty where a job skips a machine. To have the last job done as early as can be, choose the goal Finish everything earliest in the pane.",
    table: [
      ["Job", ...MACHINES],
      ...JOBS.map((job, index) =>
        job.map((cell, column) => (column === index - 1 && column > 0 ? none : cell)),
      ),
    ],
  }),
  example({
    name: "Due dates",
    title: "Promised for a certain time",
    advice:
      "Due says how long after the start a job should be finished. Choose the goal Be least late in the pane, then solve.",
    table: jobsWith("Due (min)", [200, 180, 360, 300, none, 330]),
  }),
  example({
    name: "Release times",
    title: "Material that is not there yet",
    advice: "A job cannot start before its Release. Leave the cell empty for a job that is ready.",
    table: jobsWith("Release (min)", [none, none, 90, none, 120, 30]),
  }),
  example({
    name: "Importance",
    title: "Urgent jobs",
    advice:
      "A job with an Importance of 5 counts five times: a minute of its waiting or lateness is as bad as five of another's.",
    table: jobsWith("Importance", [1, 5, 1, 3, 1, 1]),
  }),
  example({
    name: "Quantities",
    title: "Times for one piece",
    advice: "The headers say that the times are per piece, so each is multiplied by the job's Quantity.",
    table: jobsWith(
      "Quantity",
      [2, 1, 12, 1, 6, 3],
      MACHINES.map((name) => name.replace("min", "min per piece")),
    ),
  }),
  example({
    name: "Fixed places",
    title: "Work that has begun",
    advice: "A Position fixes a job's place in the order. The other jobs are arranged around it.",
    table: jobsWith("Position", [none, 1, none, none, 6, none]),
  }),
  example({
    name: "Busy machines",
    title: "Machines that are still at work",
    advice: "The row Free from says when each machine can take its first job.",
    table: [["Job", ...MACHINES], ...JOBS, ["Free from", 0, 45, 120]],
  }),
  example({
    name: "Changeovers",
    title: "Changing from one colour to another",
    advice:
      "Each job has a Family. The second table says how long a machine needs to change from one family, on the left, to another, on top.",
    table: jobsWith("Family", ["Black", "White", "Black", "Red", "White", "Red"]),
    below: [
      ["From / to", "White", "Red", "Black"],
      ["White", 0, 10, 10],
      ["Red", 30, 0, 10],
      ["Black", 45, 30, 0],
    ],
  }),
  example({
    name: "Working hours",
    title: "Real dates and clock times",
    advice:
      "In the pane, under Working hours, set the start to 4 January 2027 at 13:00, and the shifts to 08:00-12:00, 12:30-16:30. A due date means the end of that working day.",
    table: jobsWith("Due", [5, 4, 5, 5, 4, 6].map(january)),
  }),
  example({
    name: "Machine shop",
    title: "Routes of their own, and two lathes",
    advice: `Each row is one step of a job. Two rows with the same step are a choice: the flange can be bored on the mill, or more slowly on the drill. The second table says how many like machines there are, and "any" means no limit. Select any cell of the first table and ${SOLVE}.`,
    table: [
      ["Job", "Step", "Machine", "Time (min)"],
      ["Drive shaft", 10, "Saw", 15],
      ["Drive shaft", 20, "Lathe", 70],
      ["Drive shaft", 30, "Mill", 25],
      ["Drive shaft", 40, "Coating", 120],
      ["Flange", 10, "Lathe", 45],
      ["Flange", 20, "Mill", 20],
      ["Flange", 20, "Drill", 35],
      ["Pump housing", 10, "Mill", 60],
      ["Pump housing", 20, "Drill", 30],
      ["Pump housing", 30, "Mill", 15],
      ["Bushing", 10, "Saw", 10],
      ["Bushing", 20, "Lathe", 30],
      ["Motor bracket", 10, "Saw", 20],
      ["Motor bracket", 20, "Drill", 25],
      ["Motor bracket", 30, "Coating", 120],
    ],
    below: [
      ["Machine", "Count"],
      ["Lathe", 2],
      ["Coating", "any"],
    ],
  }),
];

function example({ name, title, advice, table, below }: Description): Example {
  const sheet = emptySheet(name);
  const columns = table[0].length;
  addTable(sheet, 0, table);
  if (below) addTable(sheet, table.length + 2, below);

  // Level with the headers, the title would be read as one of them.
  put(sheet, 1, columns + 1, [title]);
  paint(sheet, box(1, columns + 1), { bold: true, color: COLORS.brand });
  const text = lines(advice, 300);
  text.forEach((line, index) => put(sheet, 2 + index, columns + 1, [line]));
  paint(sheet, box(2, columns + 1, text.length), QUIET);

  const texts = (column: number): string[] =>
    table.map((row) => row[column]).filter((cell) => typeof cell === "string");
  const widths = table[0].map((_, column) => Math.max(66, widest(texts(column)) + 6));
  sheet.widths = [...widths, 20, 300];
  return { ...sheet, gridlines: true, table: areaAddress(box(0, 0, table.length, columns)) };
}

function addTable(sheet: Sheet, row: number, table: Content[][]): void {
  const columns = table[0].length;
  table.forEach((cells, index) => put(sheet, row + index, 0, cells));
  paint(sheet, box(row, 0, 1, columns), HEADER);
  paint(sheet, box(row + 1, 0, table.length - 1, columns), RULED);
  paint(sheet, box(row, 0, table.length), { align: "Left" });
  paint(sheet, box(row, 1, table.length, columns - 1), { align: "Right" });
  if (typeof table[1][columns - 1] === "object") {
    paint(sheet, box(row + 1, columns - 1, table.length - 1), { numberFormat: "yyyy-mm-dd" });
  }
}
