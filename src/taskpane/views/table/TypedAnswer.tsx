import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Options } from "../../../shop/options";
import { Button } from "../common/controls";
import { OptionField, StartField } from "./OptionField";

interface TypedAnswerProps {
  option: keyof Options;
  options: Options;
  onAnswer: (changes: Partial<Options>) => void;
}

/** For a question or a warning that no button can settle. */
export function TypedAnswer({ option, options, onAnswer }: TypedAnswerProps): JSX.Element {
  const [draft, setDraft] = useState<Partial<Options>>({});
  const field = { options: { ...options, ...draft }, onChange: setDraft };
  return (
    <>
      {option === "start" ? (
        <StartField {...field} />
      ) : (
        <OptionField option={option} label="Your answer" {...field} />
      )}
      <Button look="primary" onClick={() => draft[option] !== undefined && onAnswer(draft)}>
        Continue
      </Button>
    </>
  );
}
