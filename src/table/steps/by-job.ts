// The usual layout: a row a job and a column a machine.
import { castByCells, castByHeader } from "../columns/header-and-cells";
import { leaveOutRepeats, leaveOutSecondTable, leaveOutTotals } from "../columns/derived";
import { doubtMachines } from "../columns/doubts";
import { type Draft, type Field, leaveOutUnseen, takeRows } from "../columns/fields";
import type { Findings } from "../findings";
import type { Header } from "../header/find-header";
import { mainRows } from "../rows/job-groups";
import { leaveOutTwins, machinesOf } from "./machines";
import { chooseNames, jobNames } from "../columns/names";
import { sortRows } from "../rows/job-rows";
import { applyUnitColumns } from "../columns/unit-columns";
import { isShown } from "../cells/view";

export function readWide(header: Header, fields: Field[], findings: Findings): Draft {
  const { jobs: rows, freeFrom } = sortRows(header, fields, findings);
  const { jobs, setups } = mainRows(rows, findings);
  takeRows(fields, jobs);
  const machines = (): Field[] => fields.filter(({ role }) => role === "machine");

  leaveOutSecondTable(fields);
  chooseNames(fields, findings);
  castByHeader(fields, findings);
  castByCells(fields, findings);
  leaveOutRepeats(machines());
  leaveOutTwins(machines());
  leaveOutTotals(fields, findings);
  doubtMachines(fields, findings);
  leaveOutUnseen(fields);
  applyUnitColumns(fields);

  const names = fields.find(({ role }) => role === "names");
  // A hidden job keeps its number, so that the others keep theirs.
  const numbers = jobs.filter(({ selected }) => selected).flatMap((row, i) => (isShown(row) ? [i + 1] : []));
  return {
    jobs: jobNames(
      numbers.map((_, job) => names?.values[job].text),
      findings,
      numbers,
    ),
    jobCells: names?.values,
    machines: machinesOf(
      fields,
      { freeFrom, setups: setups?.filter((_, job) => isShown(jobs[job])) },
      findings,
    ),
    others: fields.filter(({ role }) => role !== "machine"),
    captions: header.captions,
  };
}
