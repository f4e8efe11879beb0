// A step's choices, where one row lists them all.
import { pairsApart } from "../../apply/steps/listed-choices";
import { readLabel } from "../../words/labels";
import type { Headed } from "../scoring/candidate";

const SAMPLE = 60;

/**
 * A column of "M1: 5; M2: 7" becomes two, of machines and of times. Undefined where pairs cannot be the choices of one
 * step, as they stand in several columns or follow each other.
 */
export function withPairsApart(table: Headed): Headed | undefined {
  const { view, header } = table;
  const cells = header.body.slice(0, SAMPLE).flatMap(({ values }) => values.filter(({ pairs }) => pairs));
  if (cells.length === 0) return table;
  if (
    cells.some(
      ({ column, pairs }) => column !== cells[0].column || pairs!.some(({ follows }) => follows === "then"),
    )
  )
    return undefined;
  const at = view.columns.findIndex(({ place }) => place === cells[0].column);
  const body = header.body.map((row) => {
    const cell = row.values[at];
    const { times, machines } = pairsApart(cell);
    return { ...row, values: [...row.values.map((value) => (value === cell ? times : value)), machines] };
  });
  const labels = header.labels.map((own, i) =>
    i === at ? { ...own, label: { ...readLabel("time"), text: own.label.text, unit: own.label.unit } } : own,
  );
  return {
    ...table,
    view: { ...view, columns: [...view.columns, view.columns[at]] },
    header: {
      ...header,
      body,
      rows: header.rows.map((row) => ({ ...row, values: [...row.values, row.values[at]] })),
      labels: [...labels, { label: readLabel("Machine") }],
    },
  };
}
