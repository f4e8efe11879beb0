import { HEADER, HEADING, INPUT, QUIET, RULED, shortened, WIDEST_NAME } from "../look";
import { textWidth, widest } from "../page";
import { WIDEST_HEADER } from "../result-parts/columns";
import { widen } from "../result-parts/draft";
import { familyNames } from "../result-parts/jobs";
import { box, paint, put } from "../sheet";
import { changeoverArea, familyNumberFormula, setUpForFormula } from "./formulas";
import type { LineDraft } from "./layout";

/** The from/to tables, and the columns that keep track of the family that each machine ran last. */
export function addChangeovers(draft: LineDraft): void {
  const { sheet, rows, columns, problem, scale, changeoverTables } = draft;
  const { family, familyNumber, setUpFor } = columns;
  if (family === undefined || familyNumber === undefined || setUpFor === undefined) return;
  const names = familyNames(problem);

  changeoverTables.forEach(({ machines, times, forbidden }, table) => {
    const area = changeoverArea(draft, table);
    const users = machines.map((machine) => problem.machines[machine]).join(", ");
    put(sheet, area.row - 2, 0, [
      `Changeover times on ${changeoverTables.length === 1 ? "every machine" : shortened(users, 70)}`,
    ]);
    put(sheet, area.row - 1, 0, ["From ↓ to →", "Number", ...names]);
    times.forEach((row, from) =>
      put(sheet, area.row + from, 0, [
        names[from],
        from + 1,
        ...row.map((time, to) => (forbidden?.[from][to] ? "never" : scale.value(time))),
      ]),
    );
    paint(sheet, box(area.row - 2, 0), HEADING);
    paint(sheet, box(area.row - 1, 0, 1, area.columns + 2), { ...HEADER, wrap: true });
    paint(sheet, box(area.row - 1, 2, 1, area.columns), { align: "Right" });
    paint(sheet, box(area.row, 0, area.rows, area.columns + 2), RULED);
    paint(sheet, box(area.row, 1, area.rows), { ...QUIET, align: "Left" });
    paint(sheet, area, { ...INPUT, numberFormat: scale.format, ...(forbidden && { align: "Right" }) });
    draft.inputs.push({ ...area, column: 0, columns: area.columns + 2 });
  });
  widen(draft, 0, Math.min(widest(names), WIDEST_NAME));
  names.forEach((name, to) =>
    widen(draft, 2 + to, Math.max(draft.timeWidth, Math.min(textWidth(name), WIDEST_HEADER))),
  );

  put(sheet, rows.groups, familyNumber, ["Family", "The family that each machine ran last"]);
  put(sheet, rows.header, familyNumber, ["Number", ...(problem.machineCells ?? problem.machines)]);
  for (let row = rows.firstJob; row < rows.firstJob + problem.jobs.length; row++) {
    put(sheet, row, familyNumber, [
      { formula: familyNumberFormula(draft, row, family) },
      ...problem.machines.map((_, machine) => ({ formula: setUpForFormula(draft, row, machine) })),
    ]);
  }
}
