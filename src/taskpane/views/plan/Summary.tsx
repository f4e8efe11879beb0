import type { JSX } from "preact";
import { figureName } from "../../../shop/figures";
import type { Plan } from "../../../shop/plan";
import { scopeOf, scopeText, statusWords } from "../../../shop/status";
import { compare, momentInWords, planNoun, type Format } from "../format";
import {
  canImprove,
  currentStatus,
  isAdjusted,
  issuedReport,
  rearranged,
  reset,
  sheetOf,
  type Result,
} from "../../state/result";
import { arrange } from "../../actions/pins";
import { searchOn, writeAgain } from "../../actions/solving";
import type { Store } from "../../state/store";
import { holdMoved } from "../../state/what-if";
import { Button } from "../common/controls";
import { Icon } from "../common/Icon";

interface SummaryProps {
  store: Store;
  result: Result;
  planned: Plan;
  listed: Plan;
  format: Format;
  locale: string;
}

/**
 * What the order as it stands achieves, how sure that is, and what to do next. Its height stays the same
 * as the order changes, or the list below would slip from under a job that is being dragged.
 */
export function Summary({ store, result, planned, listed, format, locale }: SummaryProps): JSX.Element {
  const { problem, solution } = result.best;
  const { goal } = problem;
  const value = planned.values[goal];
  const adjusted = isAdjusted(result);
  const status = statusWords(currentStatus(result), format.percent);
  const scope = scopeText(scopeOf(problem));
  const sheet = sheetOf(result);
  const reopened = result.issued === result.previous && issuedReport(result);
  const late = planned.jobs.filter(({ lateness }) => lateness > 0).length;
  const bestName = solution.status === "optimal" ? `the best ${planNoun(problem)}` : "the best found";

  return (
    <div class="card stack tight">
      <div class="stack tight" role="status">
        <div class="heading-row">
          <p class={`status ${status.proven ? "proven" : ""}`}>
            {status.proven && <Icon name="proven" />}
            <strong>{status.verdict}</strong> <small>{status.meaning}</small>
          </p>
          {(adjusted || result.arrangement.pinned.size > 0) && (
            <Button look="link" onClick={() => arrange(store, reset(result))}>
              Reset
            </Button>
          )}
        </div>
        {scope && <small>{scope}</small>}
        <div>
          <p class="figure main">
            <span>{figureName(problem.goal, Boolean(problem.importance))}</span>{" "}
            <strong>{format.value(value)}</strong>
          </p>
          <small>
            {adjusted
              ? compare(value, solution.value, bestName, format)
              : compare(value, listed.values[goal], "the order as listed", format)}
          </small>
        </div>
      </div>
      {goal !== "waiting" && <Figure name="Total waiting time" text={format.span(planned.totalWaiting)} />}
      {(goal !== "makespan" || problem.calendar) && (
        <Figure
          name={problem.calendar ? "All finished" : "All finished after"}
          text={format.end(planned.values.makespan)}
        />
      )}
      {problem.due && (
        <Figure name="Late jobs" text={`${format.number(late)} of ${format.number(planned.jobs.length)}`} />
      )}
      {problem.due && problem.calendar && (
        <small>Totals count working hours. A job is late by the clock.</small>
      )}
      <div class="row">
        {sheet ? (
          <small class="grow">Written to the sheet “{sheet}”.</small>
        ) : reopened ? (
          <small class="grow">Your last plan, made {momentInWords(reopened.madeAt!, locale)}.</small>
        ) : (
          <Button look="primary" onClick={() => writeAgain(store)}>
            Write to a sheet
          </Button>
        )}
        <SearchButton store={store} result={result} />
      </div>
    </div>
  );
}

function Figure({ name, text }: { name: string; text: string }): JSX.Element {
  return (
    <p class="figure">
      <span>{name}</span> <strong>{text}</strong>
    </p>
  );
}

function SearchButton({ store, result }: Pick<SummaryProps, "store" | "result">): JSX.Element | null {
  if (!canImprove(result)) return null;
  const { arrangement, best, withPins } = result;
  const pins = arrangement.pinned.size > 0;
  if (isAdjusted(result) && arrangement.moved) {
    const pinAndSolve = (): Promise<void> =>
      searchOn(store, rearranged(result, holdMoved(best.problem, arrangement)));
    return <Button onClick={pinAndSolve}>Pin and solve</Button>;
  }
  // A search would give up what no pin holds, such as a quoted date.
  if (isAdjusted(result) && (!pins || arrangement.quoted !== undefined)) return null;
  return (
    <Button onClick={() => searchOn(store, result)}>
      {pins && !withPins ? "Solve the rest" : "Keep searching"}
    </Button>
  );
}
