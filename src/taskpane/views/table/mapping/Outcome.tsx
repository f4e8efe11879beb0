import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Options } from "../../../../shop/options";
import { counted } from "../../../../shop/wording";
import type { Fault, Reading } from "../../../../table/outcome";
import { describeProblem } from "../../format";
import { Faults } from "../Faults";
import { QuestionCard } from "../QuestionCard";
import type { OnAnswer } from "../Warnings";
import { firstJobs } from "./first-jobs";

interface OutcomeProps {
  reading: Reading;
  options: Options;
  locale: string;
  onAnswer: OnAnswer;
  onShow: (fault: Fault) => void;
}

/** What the mapping makes of the cells: the first jobs, or the question or faults in their place. */
export function Outcome({ reading, options, locale, onAnswer, onShow }: OutcomeProps): JSX.Element {
  if (reading.kind === "read") return <FirstJobs reading={reading} locale={locale} />;
  if (reading.kind === "no-table") return <p role="status">{reading.message}</p>;
  const { faults } = reading;
  return (
    <>
      <strong role="status">
        {reading.kind === "question"
          ? "One question first"
          : `${faults.length === 1 ? "One thing" : counted(faults.length, "thing", locale)} to correct`}
      </strong>
      <div class="stack tight asking">
        {reading.kind === "question" && (
          <QuestionCard question={reading.question} options={options} onAnswer={onAnswer} />
        )}
        {reading.kind === "question" && faults.length > 0 && (
          <p>Whatever the answer, these cells need correcting:</p>
        )}
        {faults.length > 0 && <Faults faults={faults} onShow={onShow} />}
      </div>
    </>
  );
}

function FirstJobs({
  reading,
  locale,
}: {
  reading: Reading & { kind: "read" };
  locale: string;
}): JSX.Element {
  const { problem, layout } = reading;
  const jobs = useMemo(() => firstJobs(problem, layout.mapping, locale), [reading, locale]);
  const more = problem.jobs.length - jobs.length;
  return (
    <>
      <strong role="status">{describeProblem(problem, locale)}</strong>
      <div class="preview" tabIndex={0} role="group" aria-label="The first jobs, as they would be planned">
        <ul class="routes">
          {jobs.map(({ name, facts, route }, index) => (
            <li key={index}>
              <strong>{name}</strong>
              {facts && `, ${facts}`}: {route}
            </li>
          ))}
          {more > 0 && <li class="condition">and {counted(more, "more job", locale)}</li>}
        </ul>
      </div>
    </>
  );
}
