import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Options } from "../../../shop/options";
import { Button } from "../common/controls";
import { useDraft } from "../common/use-draft";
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
  const [answer, setAnswer] = useState<Partial<Options>>({});
  const form = useRef<HTMLDivElement>(null);
  const [, setDraft] = useDraft<true>(`answer ${option}`, {
    element: () => form.current!.querySelector("button"),
    advice: "Click Continue, or solve again to go on without it.",
    isOptional: true,
  });
  function give(changes: Partial<Options>): void {
    setDraft();
    onAnswer(changes);
  }
  function onContinue(): void {
    const mistyped = form.current!.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (mistyped) mistyped.focus();
    else if (answer[option] !== undefined) give(answer);
  }
  return (
    <div ref={form} class="stack tight" onInput={() => setDraft(true, "Your answer has not been taken yet.")}>
      {option === "start" ? (
        <StartAnswer options={options} hasDue={hasDue} onAnswer={give} />
      ) : (
        <>
          <OptionField
            option={option}
            label="Your answer"
            options={{ ...options, ...answer }}
            onChange={setAnswer}
          />
          <Button look="primary" onClick={onContinue}>
            Continue
          </Button>
        </>
      )}
    </div>
  );
}
