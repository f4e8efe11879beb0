import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isSimple } from "../../../report/report";
import { GOALS } from "../../../shop/figures";
import { needsDueDates } from "../../../shop/goals";
import { planOf } from "../../../shop/plan";
import { isWorkshop } from "../../../shop/problem";
import { asListed } from "../../../shop/schedule";
import { counted } from "../../../shop/wording";
import { describeProblem, formatFor } from "../format";
import { CHANGED_NOTE, currentReport, rearranged, type Result } from "../../state/result";
import { mendPlan } from "../../actions/choosing";
import { showCell } from "../../actions/following";
import { arrange } from "../../actions/pins";
import { workListsSheet } from "../../actions/sheets";
import { writeExtra } from "../../actions/solving";
import { openMapping } from "../../actions/open-mapping";
import type { State } from "../../state/store";
import { hasDueColumn, isPlanOf, isTableOf, problemOf } from "../../state/table";
import { moveJob, togglePin, type Arrangement } from "../../state/what-if";
import { Button, Fold, Message } from "../common/controls";
import { Gantt } from "./Gantt";
import { lazy } from "../common/lazy";
import { Notes } from "../common/Notes";
import { OrderList } from "./OrderList";
import type { PaneProps } from "../props";
import { Progress } from "../common/Progress";
import { MachinesRead } from "../table/MachinesRead";
import { Warnings } from "../table/Warnings";
import { Summary } from "./Summary";

const ForgetPlans = lazy(async () => (await import("./extras")).ForgetPlans);
const GoalOffer = lazy(async () => (await import("./extras")).GoalOffer);
const MoreSheets = lazy(async () => (await import("./extras")).MoreSheets);
const OvertakingOffer = lazy(async () => (await import("./extras")).OvertakingOffer);
const OlderSheets = lazy(async () => (await import("./extras")).OlderSheets);
const WhatChanged = lazy(async () => (await import("./extras")).WhatChanged);
const Delivery = lazy(async () => (await import("./Delivery")).Delivery);
const Remedies = lazy(async () => (await import("./extras")).Remedies);
const WhyLate = lazy(async () => (await import("./extras")).WhyLate);

interface PlanTabProps extends PaneProps {
  result: Result;
  state: State;
}

export function PlanTab({ store, state, result, locale }: PlanTabProps): JSX.Element {
  const { activity, table, olderSheets } = state;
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
    () => isTableOf(table, result.shop) && !isPlanOf(result.best, problemOf(table)),
    [table, problem],
  );
  const busy = activity !== undefined;
  const own = !busy && isTableOf(table, result.shop) ? table : undefined;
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
    if (!busy && next !== current) arrange(store, next);
  }

  return (
    <div class="stack">
      {result.tableGone && (
        <Message tone="warning">
          <p>The table that this plan was made from has been deleted.</p>
        </Message>
      )}
      {outdated && !result.tableGone && !warnings.includes(CHANGED_NOTE) && (
        <Message tone="warning">
          <p>The table or its settings have changed since this plan was made.</p>
        </Message>
      )}
      <Warnings
        warnings={warnings}
        mending={
          own?.reading.kind === "read"
            ? {
                mends: own.reading.mends,
                options: own.options,
                hasDue: hasDueColumn(own),
                onMend: (changes, mapping) => mendPlan(store, changes, mapping),
                onShow: (cell) => showCell(store, own, cell),
              }
            : undefined
        }
      />
      <MachinesRead machines={problem.machines} onCorrect={own && (() => openMapping(store, own))} />
      {activity ? (
        <Progress activity={activity} locale={locale} />
      ) : (
        <Summary
          store={store}
          result={result}
          planned={planned}
          listed={listed}
          format={format}
          locale={locale}
        />
      )}
      <Button disabled={busy} onClick={() => writeExtra(store, workListsSheet)}>
        Work lists
      </Button>
      {state.lastPlans.some(({ report, text }) => !text && report === result.issued) && (
        <small>
          This plan is too large to be kept with the workbook. Write its work lists before you close it.
        </small>
      )}
      {own && !needsDueDates(problem.goal) && result.best.plan.totalLateness > 0 && (
        <GoalOffer store={store} />
      )}
      {result.overtaking && !busy && !outdated && !result.tableGone && pinned.size === 0 && (
        <OvertakingOffer store={store} line={result.best} offer={result.overtaking} format={format} />
      )}
      {olderSheets ? !busy && <OlderSheets store={store} locale={locale} count={olderSheets} /> : null}
      {result.previous && <WhatChanged result={result} locale={locale} />}
      {problem.due && (
        <Fold title="When can you deliver?">
          <Delivery store={store} result={result} format={format} locale={locale} busy={busy} />
        </Fold>
      )}
      <OrderList
        {...shared}
        pinned={pinned}
        locked={busy}
        onMove={(job, to) => rearrange((arrangement) => moveJob(problem, arrangement, job, to))}
        onPin={(job) => rearrange((arrangement) => togglePin(problem, arrangement, job))}
      />
      <Gantt {...shared} listed={listed} />
      {!isSimple(problem) && (
        <>
          <WhyLate {...shared} />
          <Remedies store={store} best={result.best} shop={result.shop!} busy={busy} format={format} />
        </>
      )}
      <div>
        <Fold title="More sheets" summary={isWorkshop(problem) ? undefined : "The working"}>
          <MoreSheets store={store} problem={problem} busy={busy} />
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
          {state.lastPlans.length > 0 && !busy && <ForgetPlans store={store} />}
        </Fold>
      </div>
    </div>
  );
}
