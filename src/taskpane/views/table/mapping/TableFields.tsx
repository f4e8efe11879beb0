import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../../../shop/wording";
import { withKind, withTable } from "../../../../table/mapping/edits";
import { idOf } from "../../../../table/mapping/format";
import type { TableSummary } from "../../../../table/outcome";
import { Button, Checkbox, Fold } from "../../common/controls";
import { Select } from "../../common/fields";
import { ColumnField } from "./ColumnField";
import { JoinFields } from "./JoinFields";
import type { TableProps } from "./props";
import { RowFilters, RowsLeftOut } from "./RowFields";
import { KINDS } from "./words";

/** One table of the workbook: what it is, how it is joined, its columns and its rows. */
export function TableFields({ summary, ...given }: TableProps & { summary?: TableSummary }): JSX.Element {
  const { table, mapping, locale } = given;
  const { name, kind, turned, columns = [] } = table;
  const edit: TableProps["edit"] = (change, control) => given.edit(change, control && `${name}: ${control}`);
  const props = { ...given, edit };
  const [startsOpen] = useState(kind !== "unused" || mapping.tables.length === 1);
  const hasColumns = kind !== "unused" && kind !== "changeovers";
  const isUnnumbered =
    kind === "steps" && !columns.some(({ role, holds }) => role === "stepColumn" || holds === "ids");
  const place = summary && `${summary.address}, ${counted(summary.rows, turned ? "column" : "row", locale)}`;

  return (
    <Fold title={name} summary={KINDS.find(({ value }) => value === kind)!.label} startsOpen={startsOpen}>
      <div class="stack tight">
        <Select
          label={`What the table ${name} is`}
          value={kind}
          choices={KINDS.map((choice) =>
            choice.value === "jobs" && turned ? { ...choice, label: "Times: a column for each job" } : choice,
          )}
          onChange={(next) => edit((before) => withKind(before, name, next), "kind")}
        />
        <div class="heading-row">
          <small>
            {hasColumns ? place : [place, ...columns.map(({ header }) => header)].filter(Boolean).join(" · ")}
          </small>
          {kind === "jobs" && (
            <Button
              look="link"
              icon="swap"
              onClick={() => edit((before) => withKind(before, name, kind, !turned))}
            >
              Swap rows and columns
            </Button>
          )}
        </div>
      </div>
      {hasColumns && (
        <>
          <JoinFields {...props} matched={summary?.matched} />
          <div>
            {columns.map((column) => (
              <ColumnField key={idOf(column)} {...props} column={column} />
            ))}
          </div>
          {isUnnumbered && (
            <Checkbox
              label="A job's rows are choices: it needs just one of them"
              checked={Boolean(table.choices)}
              onChange={(choices) =>
                edit((before) => withTable(before, name, { choices: choices || undefined }))
              }
            />
          )}
          <RowFilters {...props} />
          <RowsLeftOut {...props} />
        </>
      )}
    </Fold>
  );
}
