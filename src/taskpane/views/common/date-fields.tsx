// The browser's own date and time fields, read as they stand so that no time zone comes into it.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { UNFINISHED, type TypedMoment } from "../../state/typed-moment";

const LATEST = { date: "9999-12-31", time: undefined, "datetime-local": "9999-12-31T23:59" };

interface DateInputProps {
  id?: string;
  type: keyof typeof LATEST;
  /** As the browser gives it, or `UNFINISHED`. */
  value: string;
  invalid?: boolean;
  describedBy?: string;
  disabled?: boolean;
  onInput: (value: string) => void;
}

/** While it is being typed in, the browser alone says what it holds: a value set then would take the next keys astray. */
export function DateInput(props: DateInputProps): JSX.Element {
  const { id, type, value, invalid, describedBy, disabled, onInput } = props;
  const input = useRef<HTMLInputElement>(null);
  const isTyping = useRef(false);
  const read = (): string => (input.current!.validity.badInput ? UNFINISHED : input.current!.value);
  useLayoutEffect(() => {
    if (!isTyping.current && value !== UNFINISHED && value !== read()) input.current!.value = value;
  }, [value]);

  const begin = (): void => void (isTyping.current = true);
  // No input event tells an empty field from one that is partly filled, so it is also read after each key.
  const report = (): void => void (isTyping.current && input.current && read() !== value && onInput(read()));
  return (
    <input
      ref={input}
      id={id}
      type={type as "date"}
      max={LATEST[type]}
      disabled={disabled}
      aria-invalid={invalid}
      aria-describedby={describedBy}
      onKeyDown={begin}
      onKeyUp={report}
      onInput={() => {
        begin();
        onInput(read());
      }}
      onBlur={() => {
        report();
        isTyping.current = false;
      }}
    />
  );
}

interface DateAndTimeProps {
  label: string;
  timeLabel: string;
  value: TypedMoment;
  /** It is shown once the planner has left the fields, since every date is unfinished on the way. */
  fault?: { part: keyof TypedMoment; text: string };
  needsDate?: boolean;
  onInput: (value: TypedMoment) => void;
}

export function DateAndTime(props: DateAndTimeProps): JSX.Element {
  const { label, timeLabel, value, fault, needsDate, onInput } = props;
  const id = useId();
  const [hasLeft, setHasLeft] = useState(true);
  const shown = hasLeft ? fault : undefined;
  const input = (part: keyof TypedMoment): JSX.Element => (
    <DateInput
      id={`${id}-${part}`}
      type={part}
      value={value[part]}
      invalid={shown?.part === part}
      describedBy={`${id}-fault`}
      disabled={part === "time" && needsDate && value.date === ""}
      onInput={(typed) => {
        if (!shown) setHasLeft(false);
        onInput({ ...value, [part]: typed });
      }}
    />
  );
  return (
    <div class="date-and-time" onFocusOut={() => setHasLeft(true)}>
      <label for={`${id}-date`}>{label}</label>
      <label for={`${id}-time`}>{timeLabel}</label>
      {input("date")}
      {input("time")}
      <small id={`${id}-fault`} class="bad" aria-live="polite">
        {shown?.text}
      </small>
    </div>
  );
}
