import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatMoment } from "../../../shop/calendar-text";
import type { Options } from "../../../shop/options";
import { OptionError, OPTIONS, parseOptions, printOption } from "../../../shop/options-text";
import { faultIn, NO_MOMENT, type TypedMoment } from "../../state/typed-moment";
import { DateAndTime } from "../common/date-fields";
import { TextField } from "../common/fields";
import { useDraft } from "../common/use-draft";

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
  const box = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState(() => typedFor(start));
  const faultOf = (moment: TypedMoment): ReturnType<typeof faultIn> =>
    moment.date ? faultIn(moment) : undefined;
  const fault = faultOf(typed);
  const [, setDraft] = useDraft<true>("start", {
    element: () => box.current!.querySelector(`[type=${fault?.part}]`),
    advice: fault?.text ?? "",
  });
  // A field that is filled in part cannot be drawn again, so it comes back with the start that holds.
  useLayoutEffect(() => {
    if (fault || start !== startOf(typed)) setTyped(typedFor(start));
    setDraft();
  }, [start]);

  function take(moment: TypedMoment): void {
    setTyped(moment);
    if (faultOf(moment)) return setDraft(true, "The start that was typed has not been taken.");
    setDraft();
    if (startOf(moment) !== start) onChange({ start: startOf(moment) });
  }
  return (
    <div ref={box}>
      <DateAndTime label="Start date" timeLabel="Time" value={typed} fault={fault} needsDate onInput={take} />
    </div>
  );
}

function typedFor(start: number | undefined): TypedMoment {
  if (start === undefined) return NO_MOMENT;
  const [date, time] = formatMoment(start).split(" ");
  return { date, time };
}

function startOf({ date, time }: TypedMoment): number | undefined {
  return date ? Date.parse(`${date}T${time || "00:00"}Z`) / 1000 : undefined;
}
