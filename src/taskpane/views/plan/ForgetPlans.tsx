import type { JSX } from "preact";
import { forgetPlans } from "../../actions/shops";
import type { Store } from "../../state/store";
import { Button } from "../common/controls";

/** A kept plan has the customers' names, also after its table is gone, and a workbook may be passed on. */
export function ForgetPlans({ store }: { store: Store }): JSX.Element {
  return (
    <div class="stack tight">
      <small>
        The workbook keeps the last plan, with its names and dates, to show it again and to replan from it.
      </small>
      <Button look="link" onClick={() => forgetPlans(store)}>
        Forget the kept plans
      </Button>
    </div>
  );
}
