import type { Detail } from "../shop/problem";
import { shortened } from "./look";
import { LONG_NUMBER } from "./names";
import { widest } from "./page";
import type { Style } from "./sheet";

/** In letters. A remark of several lines would push the plan off its page. */
const LONGEST_DETAIL = 28;

/** How a column such as the customer appears, in the plan and on the work lists. */
export function detailColumn(detail: Detail): { cells: (string | number)[]; width: number; style: Style } {
  const cells = detail.cells.map((cell) =>
    typeof cell === "number" ? cell : shortened(cell, LONGEST_DETAIL),
  );
  const numbers = cells.every((cell) => typeof cell === "number" || cell === "");
  const long = cells.some((cell) => typeof cell === "number" && cell >= LONG_NUMBER);
  return {
    cells,
    width: widest(cells.map(String)) + 8,
    style: {
      numberFormat: long ? "0" : "General",
      ...(numbers ? { align: "Right" } : { align: "Left", indent: 1 }),
    },
  };
}
