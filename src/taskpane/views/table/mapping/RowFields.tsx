import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { message, wordsOf } from "../../../../messages/catalog";
import { isReason } from "../../../../messages/catalog/reasons";
import { counted } from "../../../../shop/wording";
import {
  passes,
  withRowAsJob,
  withRowKept,
  withRowLeftOut,
  withValueCounted,
} from "../../../../table/mapping/edits";
import { idOf, type RowMatch } from "../../../../table/mapping/format";
import { Button, Checkbox } from "../../common/controls";
import { Select } from "../../common/fields";
import type { ColumnProps, TableProps } from "./props";
import { nameOf } from "./words";

const AT_FIRST = 5;

/** Which rows count, by what a column holds. */
export function RowFilters(props: TableProps): JSX.Element | null {
  const { table, summaryOf } = props;
  const [opened, setOpened] = useState<string>();
  const { columns = [], where = [] } = table;
  const filtered = columns.filter(
    (column) => idOf(column) === opened || where.some((filter) => filter.column === idOf(column)),
  );
  const offered = columns.filter((column) => summaryOf(table, column)?.values);
  if (filtered.length + offered.length === 0) return null;
  return (
    <>
      <Select
        label={`Choose rows of ${table.name} by`}
        value={offered.map(idOf).find((id) => id === opened)}
        choices={[
          { value: undefined, label: `Choose ${table.turned ? "columns" : "rows"} by their values…` },
          ...offered.map((column) => ({ value: idOf(column), label: `Choose by ${nameOf(column)}` })),
        ]}
        onChange={setOpened}
      />
      {filtered.map((column) => (
        <ValueTicks
          key={idOf(column)}
          {...props}
          column={column}
          // It stays in view when its last value is ticked again.
          edit={(change) => {
            setOpened(idOf(column));
            props.edit(change);
          }}
        />
      ))}
    </>
  );
}

function ValueTicks({ table, column, summaryOf, edit, locale }: ColumnProps): JSX.Element {
  const at = { table: table.name, column: idOf(column) };
  const filter = table.where?.find(({ column }) => column === at.column);
  const named = [...(filter?.is ?? []), ...(filter?.isNot ?? [])].map((text) => ({ text, rows: undefined }));
  return (
    <fieldset class="stack tight">
      <legend>Plan the rows whose {nameOf(column)} is</legend>
      {(summaryOf(table, column)?.values ?? named).map(({ text, rows }) => (
        <Checkbox
          key={text}
          label={`${text || "empty"}${rows ? ` (${counted(rows, "row", locale)})` : ""}`}
          checked={passes(filter, text)}
          onChange={(counts) => edit((before) => withValueCounted(before, at, text, counts))}
        />
      ))}
    </fieldset>
  );
}

/** The rows that are not taken for jobs, each of which can be put back, and those that were. */
export function RowsLeftOut({ table, edit }: TableProps): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  const { name, leaveOut = [], keep = [], countsRow, freeFromRow } = table;
  const rows = [
    ...(countsRow
      ? [
          {
            row: countsRow,
            why: "Read as the number of machines",
            act: () => edit((before) => withRowAsJob(before, name, "countsRow")),
          },
        ]
      : []),
    ...(freeFromRow
      ? [
          {
            row: freeFromRow,
            why: "Read as when machines are free",
            act: () => edit((before) => withRowAsJob(before, name, "freeFromRow")),
          },
        ]
      : []),
    ...leaveOut.map((row, index) => ({
      row,
      why: `Left out: ${reasonOf(row)}`,
      act: () => edit((before) => withRowKept(before, name, index)),
    })),
    ...keep.map((row, index) => ({
      row,
      why: "Put back",
      act: () => edit((before) => withRowLeftOut(before, name, index)),
    })),
  ];
  if (rows.length === 0) return null;
  return (
    <>
      <ul class="stack tight" aria-label={`Rows of ${name} that were left out`}>
        {rows.slice(0, showsAll ? undefined : AT_FIRST).map(({ row, why, act }) => {
          const title = Object.values(row.cells).filter(Boolean).join(" · ");
          return (
            <li key={JSON.stringify([row.cells, row.nth])} class="heading-row left-out">
              <div>
                <p>{title}</p>
                <small>{why}</small>
              </div>
              <Button look="link" onClick={act}>
                {keep.includes(row) ? "Leave out" : "Put back"}
                <span class="unseen"> {title}</span>
              </Button>
            </li>
          );
        })}
      </ul>
      {rows.length > AT_FIRST && !showsAll && (
        <Button look="link" onClick={() => setShowsAll(true)}>
          Show all {rows.length}
        </Button>
      )}
    </>
  );
}

function reasonOf({ why }: RowMatch): string {
  return wordsOf(message("reason", { reason: isReason(why) ? why : "chosen" }), "pane");
}
