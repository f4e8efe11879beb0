import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { isSimple } from "../../../report/report";
import { currentReport, isAdjusted, type Result } from "../../state/result";
import { sinceOf } from "../../state/what-changed";
import { Button } from "../common/controls";
import { momentInWords } from "../format";

const FIRST_SHOWN = 4;

/** For the plan as it was solved, since the list below must not slip from under a job that is being dragged. */
export function WhatChanged({ result, locale }: { result: Result; locale: string }): JSX.Element | null {
  const [all, setAll] = useState(false);
  const solved = useRef(result.arrangement);
  if (!isAdjusted(result) || result.withPins) solved.current = result.arrangement;
  const since = useMemo(
    () => sinceOf(result, currentReport(result), locale),
    [result.best, result.issued, solved.current, locale],
  );
  if (!since || (since.count === 0 && isSimple(result.best.problem))) return null;
  const shown = all || since.count <= FIRST_SHOWN + 1 ? since.jobs : since.jobs.slice(0, FIRST_SHOWN);
  return (
    <section class="stack tight">
      <div>
        <h2>What changed</h2>
        <small>Since the plan made {momentInWords(since.madeAt, locale)}</small>
      </div>
      <p>{since.summary}</p>
      {shown.length > 0 && (
        <ul class="trials changes">
          {shown.map(({ job, text, newlyLate }) => (
            <li key={job}>
              {job} <small class={newlyLate ? "bad" : undefined}>{text}</small>
            </li>
          ))}
        </ul>
      )}
      {shown.length < since.jobs.length && (
        <Button look="link" onClick={() => setAll(true)}>
          Show {since.jobs.length < since.count ? "the first" : "all"} {since.jobs.length}
        </Button>
      )}
    </section>
  );
}
