import { sum } from "../../shop/numbers";
import { isWorkshop, type Order } from "../../shop/problem";
import { counted } from "../../shop/wording";
import { showWorking, type RuledOut } from "../../solver/line/paper/working";
import { madeText } from "../date-formats";
import { HEADER, HEADING, ordinal, QUIET, RULED, shortened, TITLE } from "../look";
import { timeScale } from "../numbers";
import { heightOf, lines, pageFor, textWidth } from "../page";
import { COLORS } from "../palette";
import type { Report } from "../report";
import { box, emptySheet, paint, put, type Sheet } from "../sheet";
import { stamp } from "../stamp";

const RULES: Record<RuledOut["rule"], string> = { job: "Better next job", sequence: "Better order" };

const HOW_TO_READ = [
  "The places are filled from the first. A beginning is ruled out when another is sure to do at least as well, " +
    "however the order goes on. Each line shows the inequalities that prove it: all of them hold.",
  "Better next job: job a may come next in place of job b. Totals: a and then b are finished, in sum, no later " +
    "than b and any job after it could be. Each machine: the most that putting a first delays b, up to there, " +
    "is no more than a's own time there. At the end: that delay is no more than the shortest time left on the " +
    "last machine.",
  "Better order: the same jobs in another order. Totals: their total waiting time is no larger. Each machine: " +
    "it is free no later.",
  "The method is that of Bagga and Chakravarti, with their rule for the next job made stricter, since as " +
    "printed it can rule out the only best order. This sheet does not recalculate.",
];

/** The least width of the sheet: that of its lines of text. */
const SHEET_WIDTH = 660;

/** The paper's method, position by position, for a plan of which `canShowWorking` holds. */
export function workingSheet(report: Report): Sheet {
  const { problem, solution, source } = report;
  if (isWorkshop(problem)) throw new Error("The working can be shown only for a line.");
  const sheet = emptySheet("Working");
  const scale = timeScale(problem);
  const text = (order: Order): string => order.map((job) => shortened(problem.jobs[job], 16)).join(" → ");
  const headers = [
    "Beginning",
    "Verdict",
    "Because of",
    "Rule",
    "Totals",
    ...problem.machines.map((name) => shortened(name, 20)),
    "At the end",
  ];
  const longest = [...headers];
  const add = (cells: string[]): void => {
    put(sheet, sheet.cells.length, 0, cells);
    cells.forEach((cell, column) => {
      if (cell.length > longest[column].length) longest[column] = cell;
    });
  };
  const addHeading = (heading: string): void => {
    paint(sheet, box(sheet.cells.length, 0, 1, headers.length), { ...HEADING, fill: COLORS.brandLight });
    put(sheet, sheet.cells.length, 0, [heading]);
  };

  const steps = showWorking(problem);
  const [best] = steps[steps.length - 1].kept;
  const same = best.order.every((job, place) => job === solution.order[place]);
  put(sheet, 0, 0, ["The working"]);
  put(sheet, 1, 0, [
    [
      `From ${source}.`,
      ...madeText(report),
      ...(report.outdated ? [report.outdated] : []),
      `The least total waiting time is ${scale.text(best.totalWaiting)}. How to read this is explained at the end.`,
    ].join(" "),
  ]);
  add(headers);

  steps.forEach(({ ruledOut, kept }, place) => {
    addHeading(
      `The ${ordinal(place + 1)} place: ${counted(ruledOut.length, "beginning")} ruled out, ${kept.length} kept`,
    );
    const first = sheet.cells.length;
    for (const { order, by, rule, inequalities } of ruledOut) {
      const proof = inequalities.map(({ left, right }) => `${scale.text(left)} ≤ ${scale.text(right)}`);
      add([text(order), "Ruled out", text(by), RULES[rule], ...proof]);
    }
    paint(sheet, box(sheet.cells.length, 0, kept.length, 5), { bold: true });
    for (const { order, totalWaiting } of kept) {
      const last = totalWaiting === best.totalWaiting ? "Best" : "Worse";
      add([text(order), place === steps.length - 1 ? last : "Kept", "", "", scale.text(totalWaiting)]);
    }
    paint(sheet, box(first, 0, sheet.cells.length - first, headers.length), RULED);
  });
  paint(sheet, box(2, 4, sheet.cells.length - 2, headers.length - 4), { align: "Center" });

  const explanation = [
    ...(same
      ? []
      : [
          "The plan has another order than the first best one here. Orders with the same total are equally good.",
        ]),
    ...HOW_TO_READ,
  ];
  put(sheet, sheet.cells.length, 0, []);
  const howToRead = sheet.cells.length;
  addHeading("How to read this");
  for (const paragraph of explanation) {
    paint(sheet, box(sheet.cells.length, 0), { rowHeight: 22 });
    for (const line of lines(paragraph, SHEET_WIDTH)) put(sheet, sheet.cells.length, 0, [line]);
  }
  const end = stamp(sheet, sheet.cells.length + 1);

  paint(sheet, box(0, 0), TITLE);
  paint(sheet, box(1, 0), QUIET);
  paint(sheet, box(2, 0, 1, headers.length), HEADER);
  sheet.widths = longest.map((cell) => textWidth(cell) + 8);
  sheet.widths[0] += Math.max(0, SHEET_WIDTH - sum(sheet.widths));
  const page = pageFor(sum(sheet.widths));
  sheet.frozen = { rows: 3, columns: 0 };
  sheet.print = {
    areas: [box(0, 0, end, headers.length)],
    orientation: page.orientation,
    scale: page.scale,
    onePageWide: page.onePageWide,
    titleRows: { row: 2, rows: 1 },
    breaks: heightOf(sheet, 0, end) > page.height ? [howToRead] : [],
  };
  return sheet;
}
