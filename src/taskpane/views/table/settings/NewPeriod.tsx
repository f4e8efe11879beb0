import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TypedPeriod } from "../../../../shop/machine-settings";
import { periodOf, type PeriodForm, type PeriodKind } from "../../../state/periods";
import { faultIn } from "../../../state/typed-moment";
import { Button } from "../../common/controls";
import { DateAndTime } from "../../common/date-fields";

interface NewPeriodProps {
  kind: PeriodKind;
  title: string;
  inDates: boolean;
  form: PeriodForm;
  onInput: (form: PeriodForm) => void;
  onDone: (period?: TypedPeriod) => void;
}

const ENDS = [
  { end: "from", label: "From", timeLabel: "Begins at" },
  { end: "to", label: "To", timeLabel: "Ends at" },
] as const;

const WITHOUT_TIMES: Record<PeriodKind, string> = {
  downtime: "Without clock times, the whole working days count.",
  overtime: "Without clock times, the usual shifts count.",
};

export function NewPeriod({ kind, title, inDates, form, onInput, onDone }: NewPeriodProps): JSX.Element {
  const [refused, setRefused] = useState<{ form: PeriodForm; fault: string }>();

  function add(): void {
    const period = periodOf(form, kind, inDates);
    if (typeof period === "string") setRefused({ form, fault: period });
    else onDone(period);
  }

  return (
    <div class="card stack tight">
      <strong>New {title}</strong>
      {ENDS.map(({ end, label, timeLabel }) =>
        inDates ? (
          <DateAndTime
            key={end}
            label={label}
            timeLabel={timeLabel}
            value={form[end]}
            fault={faultIn(form[end])}
            onInput={(typed) => onInput({ ...form, [end]: typed })}
          />
        ) : (
          <label key={end} class="field">
            <span>{label}</span>
            <input
              type="text"
              value={form[end].time}
              onInput={(event) => onInput({ ...form, [end]: { date: "", time: event.currentTarget.value } })}
            />
          </label>
        ),
      )}
      <small>
        {inDates
          ? `Leave the second date empty if it ends on the same day. ${WITHOUT_TIMES[kind]}`
          : "Counted from the start of the plan, in the unit of the times."}
      </small>
      {refused?.form === form && (
        <small class="bad" role="alert">
          {refused.fault}
        </small>
      )}
      <div class="row">
        <Button look="primary" onClick={add}>
          Add
        </Button>
        <Button onClick={() => onDone()}>Cancel</Button>
      </div>
    </div>
  );
}
