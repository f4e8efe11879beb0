import type { JSX } from "preact";
import { UNFINISHED } from "../../state/typed-moment";
import { DateInput } from "../common/date-fields";

interface MomentFieldProps {
  label: string;
  /** As in "2027-01-06 10:00", or empty while it is incomplete. */
  value: string;
  fault?: string;
  onInput: (value: string) => void;
}

export function MomentField({ label, value, fault, onInput }: MomentFieldProps): JSX.Element {
  return (
    <div class="field">
      <label class="field">
        <span>{label}</span>
        <DateInput
          type="datetime-local"
          value={value.replace(" ", "T")}
          invalid={fault !== undefined}
          onInput={(typed) => onInput(typed === UNFINISHED ? "" : typed.replace("T", " "))}
        />
      </label>
      <small class="bad" aria-live="polite">
        {fault}
      </small>
    </div>
  );
}
