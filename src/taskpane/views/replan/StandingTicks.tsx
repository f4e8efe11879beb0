import type { JSX } from "preact";
import type { KeptPlan } from "../../../excel/shops";
import type { Problem } from "../../../shop/problem";
import { counted } from "../../../shop/wording";
import { solveSelection } from "../../actions/solving";
import { goesOnFrom } from "../../state/replanning";
import type { ReadTable } from "../../state/table";
import { Button } from "../common/controls";
import { momentInWords } from "../format";
import type { PaneProps } from "../props";

interface StandingTicksProps extends PaneProps {
  lastPlans: KeptPlan[];
  table: ReadTable;
  problem: Problem;
}

/** Says under the Solve button that it goes on from ticks, since no cell shows them. */
export function StandingTicks({
  store,
  locale,
  lastPlans,
  table,
  problem,
}: StandingTicksProps): JSX.Element | null {
  const last = lastPlans.find(({ shop }) => shop === table.shop.id)?.report;
  if (!last || problem.hasProgress === "steps" || !goesOnFrom(last, problem)) return null;
  const { finished = [], running = [], calendar } = last.problem;
  return (
    <>
      <small>
        It goes on from the replan of {momentInWords(calendar!.start, locale)}, with{" "}
        {counted(finished.length, "job", locale)} finished and {running.length} running.
      </small>
      <Button look="link" onClick={() => solveSelection(store, "afresh")}>
        Forget that, and plan the whole table
      </Button>
    </>
  );
}
