import type { ColumnMapping, Mapping, TableMapping } from "../../../../table/mapping/format";
import type { ColumnSummary } from "../../../../table/outcome";

/** What the fields of one table are given. */
export interface TableProps {
  mapping: Mapping;
  table: TableMapping;
  /** What a column of any table holds. Undefined until it has been read. */
  summaryOf: (table: TableMapping, column: ColumnMapping) => ColumnSummary | undefined;
  /** A drop-down list gives a name of its own as `control`. */
  edit: (change: (mapping: Mapping) => Mapping, control?: string) => void;
  locale: string;
}

export interface ColumnProps extends TableProps {
  column: ColumnMapping;
}
