import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { DAY } from "../../../shop/calendar";
import { formatMoment } from "../../../shop/calendar-text";
import type { Options } from "../../../shop/options";
import { OptionError, OPTIONS, parseOptions, printOption } from "../../../shop/options-text";
import { DateAndTime, TextField } from "../common/fields";

export interface OptionsProps {
  options: Options;
  onChange: (changes: Partial<Options>) => void;
}

interface OptionFieldProps extends OptionsProps {
  option: keyof Options;
  label: string;
  hint?: string;
}

/** An option typed just as in a function or the command. Left empty, it is unset. */
export function OptionField({ option, label, hint, options, onChange }: OptionFieldProps): JSX.Element {
  const { help, example, expected } = OPTIONS[option];
  function take(text: string): string | void {
    try {
      onChange({ [option]: parseOptions([[option, text]], options)[option] });
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      return `Not taken. Please type ${expected}.`;
    }
  }
  return (
    <TextField
      label={label}
      hint={hint ?? `${help}. For example: ${example}`}
      value={printOption(option, options)}
      onChange={take}
    />
  );
}

export function StartField({ options: { start }, onChange }: OptionsProps): JSX.Element {
  const [[date, time], setTyped] = useState<string[]>(["", ""]);
  // A date is empty for a moment while it is retyped, and the time must outlast that.
  useLayoutEffect(() => {
    if (start !== undefined) setTyped(formatMoment(start).split(" "));
  }, [start]);

  function take(newDate: string, newTime: string): void {
    setTyped([newDate, newTime]);
    if (newDate === "") return onChange({ start: undefined });
    // A year passes through 0002, 0020 and 0202 as it is typed.
    const moment = Date.parse(`${newDate}T${newTime || "00:00"}Z`) / 1000;
    if (moment >= DAY) onChange({ start: moment });
  }
  return <DateAndTime label="Start date" timeLabel="Time" date={date} time={time} onInput={take} />;
}
