// How much each machine works and stands idle.
import { largest, sum } from "../../shop/numbers";
import { HEADER, HEADING, INPUT, QUIET, RULED, WIDEST_NAME } from "../look";
import { textWidth, widest } from "../page";
import { box, paint, put, type Content } from "../sheet";
import { calculated, widen, type Draft } from "./draft";
import { rounded } from "../line/formulas";
import { allJobs, at, fixedArea, freeFromColumn, makespanCell } from "./references";

const MARK = "◄ Bottleneck";
const BOTTLENECK = [
  "The bottleneck is ",
  ": it has the most work. Idle time is counted until the last job is finished.",
];

export function addMachines(draft: Draft): void {
  const { sheet, rows, columns, problem, plan, jobs, scale } = draft;
  const { changeover } = columns;
  const count = problem.machines.length;
  const headers = [
    "Machine",
    "Busy",
    "Idle",
    ...(changeover === undefined ? [] : ["Changeovers"]),
    ...(problem.freeFrom ? ["Free from"] : []),
    "In use",
  ];
  const share = headers.length - 1;
  const all = (column: number): string => fixedArea(box(rows.firstMachine, column, count));

  const { makespan } = plan.values;
  const busy = problem.machines.map((_, machine) => sum(problem.times.map((times) => times[machine])));
  const changing = problem.machines.map((_, machine) =>
    sum(jobs.map((job) => job.operations[machine]?.changeover ?? 0)),
  );
  const work = busy.map((time, machine) => time + changing[machine]);

  problem.machines.forEach((name, machine) => {
    const row = rows.firstMachine + machine;
    const freeFrom = problem.freeFrom?.[machine];
    const working = [1, ...(changeover === undefined ? [] : [3])].map((column) => at(row, column));
    const notIdle = [...working, ...(freeFrom === undefined ? [] : [at(row, freeFromColumn(draft))])];
    const total = (column: number, ticks: number): Content =>
      calculated(draft, () => `SUM(${allJobs(draft, column + machine)})`, scale.value(ticks));
    put(sheet, row, 0, [
      name,
      total(columns.times, busy[machine]),
      calculated(
        draft,
        () => `MAX(0,${rounded(draft, [makespanCell(draft), ...notIdle].join("-"))})`,
        scale.value(Math.max(0, makespan - work[machine] - (freeFrom ?? 0))),
      ),
      ...(changeover === undefined ? [] : [total(changeover, changing[machine])]),
      ...(freeFrom === undefined ? [] : [scale.value(freeFrom)]),
      calculated(
        draft,
        () => `ROUND((${working.join("+")})/${makespanCell(draft)},12)`,
        work[machine] / makespan,
      ),
      calculated(
        draft,
        () => `IF(${at(row, share)}=MAX(${all(share)}),"${MARK}","")`,
        work[machine] === largest(work) ? MARK : "",
      ),
    ]);
  });

  const busiest = (): string => `INDEX(${all(0)},MATCH(MAX(${all(share)}),${all(share)},0))`;
  put(sheet, rows.machines + 1, 0, ["Machines"]);
  put(sheet, rows.machines + 2, 0, [
    calculated(
      draft,
      () => `"${BOTTLENECK[0]}"&${busiest()}&"${BOTTLENECK[1]}"`,
      BOTTLENECK.join(problem.machines[work.indexOf(largest(work))]),
    ),
  ]);
  put(sheet, rows.machines + 3, 0, headers);

  const names = widest(problem.machines);
  widen(draft, 0, Math.min(names, WIDEST_NAME));
  headers.forEach((header, column) => widen(draft, column, Math.max(draft.timeWidth, textWidth(header))));
  paint(sheet, box(rows.machines + 1, 0), HEADING);
  paint(sheet, box(rows.machines + 2, 0), QUIET);
  paint(sheet, box(rows.machines + 3, 0, 1, headers.length), HEADER);
  paint(sheet, box(rows.machines + 3, 1, 1, share), { align: "Right" });
  paint(sheet, box(rows.firstMachine, 0, count, headers.length), RULED);
  paint(sheet, box(rows.firstMachine, 0, count), { bold: true, wrap: names > WIDEST_NAME });
  paint(sheet, box(rows.firstMachine, 1, count, share - 1), { numberFormat: scale.format });
  paint(sheet, box(rows.firstMachine, share, count), { numberFormat: "0%" });
  paint(sheet, box(rows.firstMachine, share + 1, count), { bold: true, align: "Left", indent: 1 });
  if (problem.freeFrom) {
    const cells = box(rows.firstMachine, freeFromColumn(draft), count);
    if (draft.live) paint(sheet, cells, INPUT);
    draft.inputs.push(cells);
  }
}
