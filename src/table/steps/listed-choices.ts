// A step's choices, where one row lists them all.
import { largest } from "../../shop/numbers";
import { span } from "../cells/patterns";
import { isTime, type Value } from "../cells/values";
import type { Field, Series } from "../columns/fields";
import { readLabel } from "../words/labels";
import { OR_SIGN } from "../words/marks";
import { type Headed, partOf } from "./draft";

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
    const { pairs = [] } = cell;
    const times = pairs.length > 1 ? { ...cell, text: pairs.map(({ time }) => time).join("; ") } : cell;
    const machines = partOf(cell, pairs.map(({ lead }) => lead).join(" or "));
    return { ...row, values: [...row.values.map((value) => (value === cell ? times : value)), machines] };
  });
  const labels = header.labels.map((own, i) =>
    i === at ? { ...own, label: { ...readLabel("time"), text: own.label.text, unit: own.label.unit } } : own,
  );
  return {
    ...table,
    view: { ...view, columns: [...view.columns, view.columns[at]] },
    header: { ...header, body, rows: [], labels: [...labels, { label: readLabel("Machine") }] },
  };
}

/** Beside "M1, M2" can stand "5, 7". The times of each cell's first machine, then of its second, and so on. */
export function timesByChoice(times: Field[], byCell: number[][]): Series[][] {
  const lists = times.map(({ values }) => {
    // "5,7" is two times only if no single machine has such a time.
    const decimals = values.some(({ text }, row) => byCell[row].length === 1 && text.includes(","));
    return values.map((cell, row) => {
      if (byCell[row].length === 1 || (isTime(cell) && decimals)) return undefined;
      const texts = cell.text.replace(/^[[({]|[\])}]$/g, "").split(OR_SIGN);
      return texts.length === byCell[row].length ? texts.map((text) => partOf(cell, text)) : undefined;
    });
  });
  if (!lists.flat().some(Boolean)) return [times];
  return span(0, largest(byCell.map(({ length }) => length)) - 1).map((choice) =>
    times.map((field, k) => ({
      ...field,
      values: field.values.map(
        (cell, row) => lists[k][row]?.[choice] ?? lists[k][row]?.[0] ?? unbracketed(cell),
      ),
    })),
  );
}

function unbracketed(cell: Value): Value {
  return /^\[.*\]$/.test(cell.text) ? partOf(cell, cell.text.slice(1, -1)) : cell;
}
