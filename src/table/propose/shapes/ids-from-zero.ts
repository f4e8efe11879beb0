// A function cannot tell 0 from an empty cell, so a list whose jobs or machines count from 0 seems to lack some.
import { isLoneName, withZeros } from "../../apply/rows/step-rows";
import { distinct, isPermutation, isPlainWhole } from "../../cells/patterns";
import { isFilled } from "../../cells/values";
import type { Headed } from "../scoring/candidate";

const IDS = [undefined, "job", "item", "machine", "step", "id"];

/** Puts the zeros back into the columns that count 1, 2, 3.  */
export function withIdsFromZero(table: Headed): Headed {
  const { labels, body } = table.header;
  const steps = body.filter((row) => !isLoneName(row));
  const counting = labels.map(({ label }, column) => {
    const cells = steps.map(({ values }) => values[column]);
    const ids = cells.filter(isFilled);
    return (
      IDS.includes(label.meaning) &&
      ids.every(isPlainWhole) &&
      isPermutation([...new Set(ids.map(({ amount }) => amount))]) &&
      (distinct(ids) < ids.length || cells.slice(1).every(isFilled))
    );
  });
  const fromZero = [...counting.keys()].filter((column) => counting[column]);
  return { ...table, fromZero, header: { ...table.header, body: withZeros(body, fromZero) } };
}
