import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Options } from "../../../shop/options";
import { Button } from "../common/controls";
import { OptionField } from "./OptionField";
import { StartAnswer } from "./StartAnswer";

interface TypedAnswerProps {
  option: keyof Options;
  options: Options;
  hasDue?: boolean;
  onAnswer: (changes: Partial<Options>) => void;
}

/** For a question or a warning that no button can settle. */
export function TypedAnswer({ option, options, hasDue, onAnswer }: TypedAnswerProps): JSX.Element {
  const [draft, setDraft] = useState<Partial<Options>>({});
  if (option === "start") return <StartAnswer options={options} hasDue={hasDue} onAnswer={onAnswer} />;
  const field = { options: { ...options, ...draft }, onChange: setDraft };
  return (
    <>
      <OptionField option={option} label="Your answer" {...field} />
      <Button look="primary" onClick={() => draft[option] !== undefined && onAnswer(draft)}>
        Continue
      </Button>
    </>
  );
}
