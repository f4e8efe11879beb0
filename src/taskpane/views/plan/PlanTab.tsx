import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { workListsSheet } from "../../../report/work-lists";
import { workingSheet } from "../../../report/working";
import { GOALS } from "../../../shop/figures";
import { planOf } from "../../../shop/plan";
import { isWorkshop } from "../../../shop/problem";
import { asListed } from "../../../shop/schedule";
import { counted } from "../../../shop/wording";
import { canShowWorking, MAX_WORKING_JOBS, MAX_WORKING_MACHINES } from "../../../solver/line/paper/working";
import { describeProblem, formatFor } from "../format";
import { CHANGED_NOTE, currentReport, rearranged, type Result } from "../../state/result";
import { mendPlan } from "../../actions/choosing";
import { showCell } from "../../actions/following";
import { writeAgain, writeExtra } from "../../actions/solving";
import type { Activity } from "../../state/store";
import { problemOf, sameProblem, sourceOf, type Table } from "../../state/table";
import { moveJob, togglePin, type Arrangement } from "../../state/what-if";
import { Button, Fold, Message } from "../common/controls";
import { Gantt } from "./Gantt";
import { Notes } from "../common/Notes";
import { OrderList } from "./OrderList";
import type { PaneProps } from "../props";
import { Progress } from "../common/Progress";
import { Warnings } from "../table/Warnings";
import { OvertakingOffer } from "./OvertakingOffer";
import { Summary } from "./Summary";

interface PlanTabProps extends PaneProps {
  result: Result;
  activity?: Activity;
  /** The selected table, which need not be the plan's. */
  table?: Table;
}

export function PlanTab({ store, result, activity, table, locale }: PlanTabProps): JSX.Element {
  const { problem, warnings, source } = result.best;
  const notes = result.best.notes.filter((note) => !warnings.includes(note));
  const { order, pinned } = result.arrangement;
  const format = useMemo(() => formatFor(problem, locale), [problem, locale]);
  const planned = useMemo(
    () => currentReport(result).plan,
    [result.best, order, result.arrangement.timetable],
  );
  const listed = useMemo(() => planOf(problem, { order: asListed(problem) }), [problem]);
  const [choice, setChoice] = useState({ problem, job: order[0] });
  const picked = choice.problem === problem ? choice.job : order[0];
  const outdated = useMemo(
    () => table?.kind === "table" && sourceOf(table) === source && !sameProblem(problemOf(table), problem),
    [table, problem],
  );
  const busy = activity !== undefined;
  const shared = {
    problem,
    plan: planned,
    format,
    picked,
    onPick: (job: number) => setChoice({ problem, job }),
  };

  function rearrange(change: (arrangement: Arrangement) => Arrangement): void {
    const current = store.state.result!;
    const next = rearranged(current, change(current.arrangement));
    if (!busy && next !== current) store.update({ result: next });
  }

  return (
    <div class="stack">
      {outdated && !warnings.includes(CHANGED_NOTE) && (
        <Message tone="warning">
          <p>The table or its settings have changed since this plan was made.</p>
        </Message>
      )}
      <Warnings
        warnings={warnings}
        mending={
          !busy && table?.kind === "table" && table.reading.kind === "read" && sourceOf(table) === source
            ? {
                mends: table.reading.mends,
                options: table.options,
                onMend: (changes) => mendPlan(store, changes),
                onShow: (cell) => showCell(store, table, cell),
              }
            : undefined
        }
      />
      {activity ? (
        <Progress activity={activity} locale={locale} />
      ) : (
        <Summary
          store={store}
          result={result}
          planned={planned}
          listed={listed}
          format={format}
          picked={picked}
        />
      )}
      {result.overtaking && !busy && !outdated && (
        <OvertakingOffer store={store} line={result.best} offer={result.overtaking} format={format} />
      )}
      <OrderList
        {...shared}
        pinned={pinned}
        locked={busy}
        onMove={(job, to) => rearrange((arrangement) => moveJob(problem, arrangement, job, to))}
        onPin={(job) => rearrange((arrangement) => togglePin(problem, arrangement, job))}
      />
      <Gantt {...shared} listed={listed} />
      <div>
        <Fold title="More sheets" summary={isWorkshop(problem) ? "Work lists" : "Work lists, the working"}>
          <div class="stack tight">
            <Button disabled={busy} onClick={() => writeExtra(store, workListsSheet)}>
              Work lists
            </Button>
            <small>To print: a page for each machine, with its jobs in order.</small>
          </div>
          {!isWorkshop(problem) && (
            <div class="stack tight">
              <Button
                disabled={busy || !canShowWorking(problem)}
                onClick={() => writeExtra(store, workingSheet)}
              >
                Show the working
              </Button>
              <small>
                Why no other order is better, step by step. For plain tables of up to {MAX_WORKING_JOBS} jobs
                and {MAX_WORKING_MACHINES} machines, with the goal “{GOALS.waiting.choice}”.
              </small>
            </div>
          )}
          <Button disabled={busy} onClick={() => writeAgain(store)}>
            Write this plan again
          </Button>
        </Fold>
        <Fold
          title="About this plan"
          summary={notes.length > 0 ? counted(notes.length, "note", locale) : source}
        >
          <Notes
            notes={[
              GOALS[problem.goal].meaning,
              `Made from ${source}: ${describeProblem(problem, locale)}.`,
              ...notes,
            ]}
          />
        </Fold>
      </div>
    </div>
  );
}
