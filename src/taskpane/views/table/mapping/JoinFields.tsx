import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { foldText } from "../../../../shop/fold-text";
import { sortedBy } from "../../../../shop/numbers";
import { counted } from "../../../../shop/wording";
import { type ColumnRef, withKey } from "../../../../table/mapping/edits";
import { type ColumnMapping, holdsTimes, idOf, type TableMapping } from "../../../../table/mapping/format";
import type { TableSummary } from "../../../../table/outcome";
import { Button } from "../../common/controls";
import { Select } from "../../common/fields";
import type { TableProps } from "./props";
import { nameOf } from "./words";

/** The columns by which a table's rows are found from another's, and how many rows find one. */
export function JoinFields(props: TableProps & Pick<TableSummary, "matched">): JSX.Element | null {
  const { mapping, table, matched, summaryOf, edit, locale } = props;
  const [wanted, setWanted] = useState(1);
  const hasOrders = mapping.tables.some(({ kind }) => kind === "orders");
  if (table.kind !== "lookup" && !(holdsTimes(table) && hasOrders)) return null;

  const { columns = [] } = table;
  const keys = columns.filter(({ matches }) => matches);
  const targets = sortedBy(mapping.tables, ({ kind }) => Number(kind !== "orders"))
    .filter(
      (other) => other !== table && (holdsTimes(other) || other.kind === "orders" || other.kind === "lookup"),
    )
    .flatMap((other) => (other.columns ?? []).map((column) => ({ other, column, at: refTo(other, column) })));
  if (targets.length === 0) return null;

  /** The column with the most of its values, or else with its header. */
  function likelyMatch(own: ColumnMapping): ColumnRef {
    const textsOf = (home: TableMapping, column: ColumnMapping): string[] => {
      const { values = [], samples = [] } = summaryOf(home, column) ?? {};
      return [column.header, ...samples, ...values.map(({ text }) => text)].filter(Boolean).map(foldText);
    };
    const texts = new Set(textsOf(table, own));
    return sortedBy(
      targets,
      ({ other, column }) => -new Set(textsOf(other, column).filter((text) => texts.has(text))).size,
    )[0].at;
  }

  function chooseKey(old: ColumnMapping | undefined, next: ColumnMapping | undefined): void {
    edit((before) => {
      const without = old ? withKey(before, refTo(table, old), undefined) : before;
      return next ? withKey(without, refTo(table, next), likelyMatch(next)) : without;
    });
  }

  const rows: (ColumnMapping | undefined)[] = keys.length < wanted ? [...keys, undefined] : keys;
  return (
    <fieldset class="stack tight card">
      <legend class="unseen">How {table.name} is joined</legend>
      {rows.map((key, index) => (
        <div key={index} class="join">
          <small>{index === 0 ? "Joined by" : "and by"}</small>
          <Select
            label={`Key ${index + 1} of ${table.name}`}
            value={key}
            choices={[
              { value: undefined, label: "No column" },
              ...columns
                .filter((column) => column === key || !column.matches)
                .map((value) => ({ value, label: nameOf(value) })),
            ]}
            onChange={(next) => chooseKey(key, next)}
          />
          {key && (
            <>
              <small>to</small>
              <Select
                label={`What ${nameOf(key)} matches`}
                value={
                  targets.find(
                    ({ at }) => at.table === key.matches!.table && at.column === key.matches!.column,
                  )?.at
                }
                choices={targets.map(({ other, column, at }) => ({
                  value: at,
                  label: `${nameOf(column)} in ${other.name}`,
                }))}
                onChange={(other) =>
                  edit((before) => withKey(before, refTo(table, key), other), `match of ${idOf(key)}`)
                }
              />
            </>
          )}
        </div>
      ))}
      {matched && (
        <small role="status" class={matched.found < matched.of ? "bad" : undefined}>
          {matched.found.toLocaleString(locale)} of {counted(matched.of, "row", locale)} in {matched.table}{" "}
          found a match.
        </small>
      )}
      {keys.length >= wanted && (
        <Button look="link" onClick={() => setWanted(keys.length + 1)}>
          Join by one more column
        </Button>
      )}
    </fieldset>
  );
}

function refTo(table: TableMapping, column: ColumnMapping): ColumnRef {
  return { table: table.name, column: idOf(column) };
}
