import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { calendarFrom } from "../../../../shop/calendar";
import { formatWorkingDays } from "../../../../shop/calendar-text";
import { daysWithoutShifts } from "../../../../shop/calendar-week";
import type { Unit, Week } from "../../../../shop/problem";
import { Checkbox } from "../../common/controls";
import { SelectField, type Choice } from "../../common/fields";
import { OptionField, StartField, type OptionsProps } from "../OptionField";

const UNITS: Choice<Unit | undefined>[] = [
  { value: undefined, label: "As the table says" },
  { value: "seconds", label: "Seconds" },
  { value: "minutes", label: "Minutes" },
  { value: "hours", label: "Hours" },
  { value: "days", label: "Days" },
];
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export function CalendarFields(props: OptionsProps): JSX.Element {
  const { options, onChange } = props;
  const calendar = calendarFrom(options);
  return (
    <>
      <SelectField
        label="Unit of the times"
        value={options.unit}
        choices={UNITS}
        onChange={(unit) => onChange({ unit })}
      />
      <div class="field">
        <StartField {...props} />
        <small>
          {calendar
            ? "Clear the date to count time from 0 again."
            : "Give a start to get real dates and clock times, and to set shifts and holidays."}
        </small>
      </div>
      {calendar && (
        <>
          <OptionField
            option="shifts"
            label="Shifts"
            hint="Such as 08:00-12:00, 12:30-16:30, or Mon-Thu 07:00-16:00; Fri 07:00-12:00. The gaps are breaks. Empty means round the clock."
            {...props}
          />
          <WorkingDays week={calendar} onChange={(workingDays) => onChange({ workingDays })} />
          <OptionField
            option="holidays"
            label="Holidays"
            hint="Such as 2027-03-26, 2027-12-24 to 2027-12-31."
            {...props}
          />
        </>
      )}
    </>
  );
}

function WorkingDays({ week, onChange }: { week: Week; onChange: (worked: boolean[]) => void }): JSX.Element {
  const worked = week.workingDays;
  const [wasLast, setWasLast] = useState({ is: false });
  const idle = formatWorkingDays(daysWithoutShifts(week));
  function toggle(day: number): void {
    const next = worked.map((works, other) => (other === day ? !works : works));
    // A new object each time, so that a tick that must stay is drawn again.
    setWasLast({ is: !next.includes(true) });
    if (next.includes(true)) onChange(next);
  }
  return (
    <div class="field">
      <fieldset class="days">
        <legend>Working days</legend>
        {DAYS.map((name, day) => (
          <Checkbox key={name} label={name} checked={worked[day]} onChange={() => toggle(day)} />
        ))}
      </fieldset>
      <small class="bad" aria-live="polite">
        {wasLast.is
          ? "The shop needs one working day. Tick another first."
          : idle && `No shift is on ${idle}. Add its hours under Shifts, as in ${idle} 08:00-12:00.`}
      </small>
    </div>
  );
}
