import { Fragment, type JSX } from "preact";
import type { Options } from "../../../shop/options";
import { counted } from "../../../shop/wording";
import type { Question } from "../../../table/outcome";
import { Button } from "../common/controls";
import { RouteList } from "./RouteList";
import { TypedAnswer } from "./TypedAnswer";
import type { OnAnswer } from "./Warnings";

interface QuestionProps {
  question: Question;
  options: Options;
  onAnswer: OnAnswer;
}

export function QuestionCard({ question, options, onAnswer }: QuestionProps): JSX.Element {
  return (
    <div class="card stack tight" role="group" aria-labelledby="question">
      <p id="question">{question.text}</p>
      {question.answers.map(({ label, options: changes, mapping, preview }) => (
        <Fragment key={label}>
          {preview && (
            <div class="preview sketch">
              <RouteList
                routes={preview.routes}
                footer={`${counted(preview.jobs, "job")} on ${counted(preview.machines, "machine")}`}
              />
            </div>
          )}
          <Button onClick={() => onAnswer(changes, mapping)}>{label}</Button>
        </Fragment>
      ))}
      {question.answers.length === 0 && (
        <TypedAnswer key={question.option} option={question.option} options={options} onAnswer={onAnswer} />
      )}
    </div>
  );
}
