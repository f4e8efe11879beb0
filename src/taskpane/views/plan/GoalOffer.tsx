import type { JSX } from "preact";
import { GOALS } from "../../../shop/figures";
import { mendPlan } from "../../actions/choosing";
import type { Store } from "../../state/store";
import { Button } from "../common/controls";

/** For a plan with late jobs whose goal takes no notice of due dates. */
export function GoalOffer({ store }: { store: Store }): JSX.Element {
  return (
    <div class="stack tight">
      <small>This goal takes no notice of the due dates. Solve again for one that does:</small>
      {(["lateness", "late jobs"] as const).map((goal) => (
        <Button key={goal} onClick={() => mendPlan(store, { goal })}>
          {GOALS[goal].choice}
        </Button>
      ))}
    </div>
  );
}
