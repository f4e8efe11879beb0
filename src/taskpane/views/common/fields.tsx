import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { useDraft } from "./use-draft";

export interface Choice<T> {
  value: T;
  label: string;
  hint?: string;
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: Choice<T>[];
  onChange: (value: T) => void;
}

/** A drop-down list whose label is not shown. */
export function Select<T>({ label, value, choices, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <select
      aria-label={label}
      value={choices.findIndex((choice) => choice.value === value)}
      onChange={(event) => onChange(choices[event.currentTarget.selectedIndex].value)}
    >
      {choices.map((choice, index) => (
        <option key={index} value={index}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

export function SelectField<T>(props: ChoiceProps<T>): JSX.Element {
  return (
    <label class="field">
      <span>{props.label}</span>
      <Select {...props} />
    </label>
  );
}

export function Radios<T>({ label, value, choices, onChange }: ChoiceProps<T>): JSX.Element {
  const name = useId();
  return (
    <fieldset class="stack tight">
      <legend>{label}</legend>
      {choices.map((choice) => (
        <label key={choice.label} class="check">
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          <span>
            {choice.label} {choice.hint && <small>{choice.hint}</small>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

interface TextFieldProps {
  label: string;
  /** What it belongs to, where several fields have this label. */
  owner?: string;
  value: string;
  hint?: string;
  /** Takes the finished text, or returns what is wrong with it. */
  onChange: (text: string) => string | void;
}

/** What is typed stays as it is until it has been taken, whatever becomes of `value` meanwhile. */
export function TextField({ label, owner, value, hint, onChange }: TextFieldProps): JSX.Element {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const name = `“${label}”${owner ? ` of ${owner}` : ""}`;
  const [draft, setDraft] = useDraft<{ text: string; fault?: string }>(name, {
    element: () => input.current,
    advice: "Correct it, or clear it.",
    finish,
  });
  const fault = draft?.fault;
  const hold = (text: string, fault?: string): void =>
    setDraft({ text, fault }, `${text ? `“${text}”` : "Leaving nothing"} under ${name} has not been taken.`);

  function finish(): void {
    // Chromium reports a change as it removes a field, and then the draft must stay.
    if (!input.current) return;
    const text = input.current.value;
    const fault = text === value ? undefined : onChange(text.trim());
    if (fault) hold(text, fault);
    else setDraft();
  }

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        ref={input}
        id={id}
        type="text"
        value={draft?.text ?? value}
        aria-invalid={fault !== undefined}
        aria-describedby={`${id}-hint`}
        onInput={({ currentTarget: { value: text } }) => (text === value ? setDraft() : hold(text, fault))}
        onChange={finish}
      />
      <small id={`${id}-hint`} class={fault && "bad"} aria-live="polite">
        {fault ?? hint}
      </small>
    </div>
  );
}
