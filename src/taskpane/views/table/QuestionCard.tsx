import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Options } from "../../../shop/options";
import type { Question } from "../../../table/outcome";
import { Button } from "../common/controls";
import { OptionField, StartField } from "./OptionField";

interface QuestionProps {
  question: Question;
  options: Options;
  onAnswer: (changes: Partial<Options>) => void;
}

export function QuestionCard({ question, options, onAnswer }: QuestionProps): JSX.Element {
  return (
    <div class="card stack tight" role="group" aria-labelledby="question">
      <p id="question">{question.text}</p>
      {question.answers.map(({ label, options: changes }) => (
        <Button key={label} onClick={() => onAnswer(changes)}>
          {label}
        </Button>
      ))}
      {question.answers.length === 0 && (
        <TypedAnswer key={question.option} question={question} options={options} onAnswer={onAnswer} />
      )}
    </div>
  );
}

function TypedAnswer({ question: { option }, options, onAnswer }: QuestionProps): JSX.Element {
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
