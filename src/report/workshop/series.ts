import type { Problem } from "../../shop/problem";
import { MACHINE_COLORS, machineColor } from "../palette";
import { TO_SPARE, WAIT, type Series } from "../result-parts/gantt";
import type { Bars } from "./bars";

/**
 * A wait and a bar for each piece, and with due dates one more piece for the time to spare. A machine can have
 * many pieces, so the legend has empty series of its own, in the middle. `place` says where the others have gone.
 */
export function seriesOf(
  problem: Problem,
  bars: Bars,
): { series: Series[]; place: (index: number) => number } {
  const used = [...new Set(bars.machines)].sort((a, b) => a - b);
  const colored = (machine: number): Series => ({
    name: problem.machines[machine],
    color: machineColor(used.indexOf(machine)),
  });
  const spare = problem.due ? [TO_SPARE] : [];
  const drawn = [...bars.machines.map(colored), ...spare].flatMap((bar) => [WAIT, bar]);
  // A legend in which colours repeat would mislead.
  const named = used.length > MACHINE_COLORS.length ? [] : used.map(colored);
  const legend = [...named, ...spare].map((entry) => ({ ...entry, inLegend: true }));
  const middle = drawn.length / 2;
  return {
    series: [...drawn.slice(0, middle), ...legend, ...drawn.slice(middle)],
    place: (index) => (index < middle ? index : index + legend.length),
  };
}
