// A step's choices, where one row lists them all.
import { largest } from "../../../shop/numbers";
import { span } from "../../cells/patterns";
import { partOf } from "../../cells/read-cell";
import { isTime, type Value } from "../../cells/values";
import { OR_SIGN } from "../../words/marks";
import type { Series } from "../columns";

/** "M1: 5; M2: 7" as a cell of machines and one of times. */
export function pairsApart(cell: Value): { machines: Value; times: Value } {
  const { pairs = [] } = cell;
  return {
    machines: partOf(cell, pairs.map(({ lead }) => lead).join(" or ")),
    times: pairs.length > 1 ? { ...cell, text: pairs.map(({ time }) => time).join("; ") } : cell,
  };
}

/** Beside "M1, M2" can stand "5, 7". The times of each cell's first machine, then of its second, and so on. */
export function timesByChoice(times: Series[], byCell: number[][]): Series[][] {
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
    times.map((series, k) => ({
      ...series,
      values: series.values.map(
        (cell, row) => lists[k][row]?.[choice] ?? lists[k][row]?.[0] ?? unbracketed(cell),
      ),
    })),
  );
}

function unbracketed(cell: Value): Value {
  return /^\[.*\]$/.test(cell.text) ? partOf(cell, cell.text.slice(1, -1)) : cell;
}
