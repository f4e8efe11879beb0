// How fast each machine runs, against the times in the table.
import type { Findings } from "../../../findings";
import type { MachineRow } from "./lists";
import { contradicts, tellAbout } from "./rows";

/** A bare number above this is a percentage. */
const LARGEST_SHARE = 3;
const PERCENT = 100;

/** By machine. At 0.5, a run takes twice its time. */
export function readEfficiency(rows: MachineRow[], machines: number, findings: Findings): number[] {
  const speeds = new Array<number>(machines).fill(1);
  const said = new Map<string, string>();
  for (const row of rows) {
    const cell = row.cells.efficiency;
    if (!cell) continue;
    const typed = Number(cell.text.replace(/ ?%$/, "").replace(",", "."));
    const speed =
      cell.text.endsWith("%") || (cell.kind === "number" && typed > LARGEST_SHARE) ? typed / PERCENT : typed;
    if (!(speed > 0 && speed <= LARGEST_SHARE)) tellAbout(findings, row, "efficiency", "not-an-efficiency");
    else if (row.copy !== undefined) tellAbout(findings, row, "efficiency", "efficiency-of-a-copy");
    else if (contradicts(said, row, "efficiency", speed))
      tellAbout(findings, row, "efficiency", "said-twice");
    else speeds[row.machine!] = speed;
  }
  return speeds;
}
