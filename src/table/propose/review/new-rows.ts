// Rows that a saved mapping says nothing of are jobs. One that looks like something else gets a warning.
import type { ValuesOf } from "../../../messages/catalog";
import { DEFAULT_OPTIONS } from "../../../shop/options";
import { matchesFor, rowsMatching, titleOf } from "../../apply/rows/matching";
import { rowKey } from "../../cells/keys";
import { isTime } from "../../cells/values";
import { isShown, nameOf, type Strip } from "../../cells/view";
import { doubtJob, noFindings } from "../../findings";
import { LONGEST } from "../../limits";
import { withTable } from "../../mapping/edits";
import type { Mapping, RowMatch } from "../../mapping/format";
import { fieldsOf } from "../columns/fields";
import { labelColumns } from "../header/column-labels";
import type { Proposal } from "../proposal";
import { sortRows } from "../rows/job-rows";

export function withRowsReviewed({ mapping, found, findings, confirmed }: Proposal): Mapping {
  const table = found.tables.find(({ mapped }) => mapped.kind === "jobs");
  if (
    !table ||
    !confirmed ||
    table.mapped.rowCycle ||
    found.tables.some(({ mapped }) => mapped.kind === "orders")
  )
    return mapping;
  const { mapped, view, body } = table;
  if (body.length > LONGEST) return mapping;
  const named = (matches: (RowMatch | undefined)[] = []): string[] =>
    matches.flatMap((match) => (match ? rowsMatching(table, match).map(nameOf) : []));
  const trial = noFindings({
    ...DEFAULT_OPTIONS,
    ignore: named(mapped.leaveOut),
    jobs: named(mapped.keep),
    counts: named([mapped.countsRow])[0],
  });
  const header = {
    labels: labelColumns(table.header, view.columns.length),
    rows: table.header,
    body,
    captions: [],
  };
  const { reasons, freeFrom, counts } = sortRows(header, fieldsOf(view, header.labels, trial), trial);

  for (const [row, reason] of reasons)
    if (["figure", "remark", "second-table"].includes(reason) && isShown(row) && row.values.some(isTime))
      doubtJob(findings, "doubtful-job", { title: titleOf(row), key: rowKey(row), doubt: "like-a-figure" });
  for (const told of [...trial.questions, ...trial.notes])
    if (told.code === "job-or-not" || told.code === "doubtful-job")
      doubtJob(findings, "doubtful-job", told.values as ValuesOf<"doubtful-job">);

  // The manual names these two rows, so they hold as soon as they are typed.
  const matchOf = (row: Strip | undefined): RowMatch | undefined => row && matchesFor(table, [row])[0];
  return withTable(mapping, mapped.name, {
    freeFromRow: matchOf(freeFrom) ?? mapped.freeFromRow,
    countsRow: matchOf(counts) ?? mapped.countsRow,
  });
}
