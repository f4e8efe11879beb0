import type { JSX } from "preact";
import { Button } from "../common/controls";

const MOST_NAMED = 20;

/** A column that was taken for a machine by mistake shows here at once. `onCorrect` is absent while the table is not at hand. */
export function MachinesRead({
  machines,
  onCorrect,
}: {
  machines: string[];
  onCorrect?: () => void;
}): JSX.Element {
  const more = machines.length - MOST_NAMED;
  return (
    <div class="heading-row">
      <small>
        Machines: {machines.slice(0, MOST_NAMED).join(", ")}
        {more > 0 && ` and ${more} more`}
      </small>
      {onCorrect && (
        <Button look="link" onClick={onCorrect}>
          Not right?
        </Button>
      )}
    </div>
  );
}
