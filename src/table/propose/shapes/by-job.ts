// The usual shape: a row a job and a column a machine.
import { withRoleOf } from "../../apply/columns";
import { mainRows } from "../../apply/rows/listed-rows";
import { copyOf, type Findings, tell } from "../../findings";
import { tellDoubts } from "../columns/doubts";
import { type Field, fieldsOf, takeRows } from "../columns/fields";
import { isForeign } from "../columns/likeness";
import { castJobColumns } from "../columns/roles";
import { checkForResult } from "../locate/own-sheets";
import { rowCycleIn } from "../rows/job-groups";
import { sortRows } from "../rows/job-rows";
import type { Headed, Interpretation } from "../scoring/candidate";
import { machinesOf } from "./machines";

export function readByJob(table: Headed): Interpretation {
  const { view, header } = table;
  const findings = copyOf(table.findings);
  const fields = fieldsOf(view, header.labels, findings);
  const { jobs: rows, ...others } = sortRows(header, fields, findings);
  const rowCycle = rowCycleIn(rows, findings);
  takeRows(fields, rowCycle ? mainRows(rows, rowCycle, findings).jobs : rows);
  castJobColumns(fields, table);
  tellDoubts(fields, findings);

  const machines = machinesOf(fields, findings);
  if (isForeign(fields)) tell(findings, "unknown-headers", { titles: machines.map(({ title }) => title) });
  checkForResult(
    view,
    machines.map(({ values }) => values),
    findings,
  );
  noteNumbersAsNames(fields, findings);
  return { fields, header, findings, rowCycle, ...others };
}

export function noteNumbersAsNames(fields: Field[], findings: Findings): void {
  const [names] = withRoleOf(fields, "names");
  if (names?.reason === "holds-ids") tell(findings, "numbers-as-names", { title: names.title });
}
