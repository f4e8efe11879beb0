import type { JSX } from "preact";
import type { Report } from "../../../report/report";
import { figureName } from "../../../shop/figures";
import { acceptOvertaking, declineOvertaking } from "../../actions/overtaking";
import type { Store } from "../../state/store";
import { Button, Message } from "../common/controls";
import { compare, type Format } from "../format";

interface OfferProps {
  store: Store;
  line: Report;
  offer: Report;
  format: Format;
}

export function OvertakingOffer({ store, line, offer, format }: OfferProps): JSX.Element {
  const { goal, importance } = line.problem;
  const { value } = offer.solution;
  return (
    <Message tone="info">
      <p>
        <strong>Can jobs overtake each other between your machines?</strong> Then there is a better plan.
      </p>
      <p>
        {figureName(goal, Boolean(importance))}: {format.value(value)}. That is{" "}
        {compare(value, line.solution.value, "with one order for all machines", format)}.
      </p>
      <div class="row">
        <Button onClick={() => acceptOvertaking(store, offer)}>Yes, use it</Button>
        <Button look="link" onClick={() => declineOvertaking(store)}>
          No, keep one order
        </Button>
      </div>
    </Message>
  );
}
