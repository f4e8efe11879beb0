import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { withOptions, type KeptPlan } from "../../../excel/shops";
import { isEditing } from "../../../excel/run";
import { carriedProgress, warningsOf } from "../../../replan/carried-progress";
import { listed } from "../../../replan/replanned";
import { DAY } from "../../../shop/calendar";
import { formatMoment } from "../../../shop/calendar-text";
import type { Problem } from "../../../shop/problem";
import { overbooked, routeOf, type JobProgress } from "../../../shop/progress";
import { counted } from "../../../shop/wording";
import { replan, tableOfPlan, tickedProgress, tickKeys } from "../../actions/replan";
import { momentNow } from "../../../shop/now";
import { outagesAt } from "../../state/outages";
import { isPast } from "../../state/past-start";
import type { ReplanRequest, Ticks } from "../../state/replan-form";
import { errorNotice, tell, type State } from "../../state/store";
import { isTableOf, type ReadTable } from "../../state/table";
import { Button, Message } from "../common/controls";
import { SelectField } from "../common/fields";
import { Progress } from "../common/Progress";
import { formatFor, momentInWords } from "../format";
import type { PaneProps } from "../props";
import { TableWarnings, Warnings } from "../table/Warnings";
import { JobTicks } from "./JobTicks";
import { MomentField } from "./MomentField";
import { Outages } from "./Outages";

interface ReplanTabProps extends PaneProps {
  state: State;
  /** It has a start date. */
  last: KeptPlan;
}

const NO_TICKS: Ticks = new Map();

const FREEZES = [0, 1, 2, 4, 8, 16, 24].map((hours) => ({
  value: hours,
  label: hours === 0 ? "Nothing" : hours === 1 ? "The next working hour" : `The next ${hours} working hours`,
}));

/** What has happened since the last plan, asked on one screen. Nothing is saved before Replan is clicked. */
export function ReplanTab({ store, state, last, locale }: ReplanTabProps): JSX.Element {
  const earliest = last.report.problem.calendar!.start;
  const [now, setNow] = useState(() => Math.max(earliest, momentNow()));
  const about = last.report.solution;
  const said = state.replanForm?.about === about ? state.replanForm : undefined;
  const { start = now, ticks = NO_TICKS, freezeHours = 0 } = said ?? {};
  const say = (more: Partial<ReplanRequest>): void =>
    store.update({ replanForm: { ...said, ...more, about } });
  const [typedStart, setTypedStart] = useState(formatMoment(start));
  const [read, setRead] = useState<{ table: ReadTable; problem: Problem } | string>();
  const form = useRef<HTMLDivElement>(null);

  useEffect(() => {
    let wanted = true;
    void tableOfPlan(store, last, (shop) => withOptions(shop, { start })).then(
      (outcome) => wanted && setRead(outcome),
      // While a cell is being edited, the last reading stands.
      (error) => wanted && setRead((before) => (isEditing(error) && before) || errorNotice(error).text),
    );
    return () => void (wanted = false);
  }, [state.table, start]);

  const { table, problem } = typeof read === "object" ? read : {};
  const carried = useMemo(() => problem && carriedProgress(last.report, problem), [problem, last]);
  const format = useMemo(() => problem && formatFor(problem, locale), [problem, locale]);
  if (state.activity) return <Progress activity={state.activity} locale={locale} />;
  if (read === undefined) return <small role="status">Reading the table…</small>;
  if (!table || !problem || !carried || !format) {
    return (
      <Message tone="warning">
        <p>{read as string}</p>
      </Message>
    );
  }

  const planned = carried.progress;
  const progress = tickedProgress(planned, problem, ticks);
  const clash = overbooked(problem, progress);
  const outages = said?.outages ?? outagesAt(table.shop, start);
  const known = new Set([...carried.last.problem.jobs, ...(carried.last.problem.finished ?? [])]);
  const added = problem.jobs.filter((name) => !known.has(name));

  function takeStart(typed: string): void {
    setTypedStart(typed);
    const moment = Date.parse(`${typed.replace(" ", "T")}Z`) / 1000;
    // A year passes through 0002, 0020 and 0202 as it is typed.
    if (moment >= Math.max(earliest, DAY)) say({ start: moment });
  }

  function onReplan(): void {
    const mistyped = form.current!.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (mistyped) mistyped.focus();
    else if (said?.start === undefined && isPast({ ...problem!.calendar!, start }, momentNow())) catchUp();
    else void replan(store, last, { start, ticks, outages, freezeHours });
  }

  /** The tab has stood open, and more is taken as done by now than the planner has seen. */
  function catchUp(): void {
    const moment = momentNow();
    setNow(moment);
    setTypedStart(formatMoment(moment));
    tell(
      store,
      "Time has moved on, and the new plan's start with it. Check the jobs, and click Replan again.",
    );
  }

  return (
    <div class="stack" ref={form}>
      <TableWarnings store={store} table={table} canMend={isTableOf(state.table, last.shop)} />
      <Warnings warnings={warningsOf(carried, problem, progress)} />
      <MomentField
        label="The new plan starts"
        value={typedStart}
        fault={
          typedStart === formatMoment(start)
            ? undefined
            : `Give a time from ${momentInWords(earliest, locale)} on, when the last plan started.`
        }
        onInput={takeStart}
      />
      <section class="stack tight">
        <h2>{problem.hasProgress ? "As your table has it" : "As planned until then"}</h2>
        <p role="status">{tallyOf(problem, progress, locale)}</p>
        {problem.hasProgress === "steps" ? (
          <small>Progress comes from your table alone. Bring it up to date there.</small>
        ) : (
          <>
            {carried.asPlanned ? (
              <>
                <small>Your table says which orders are open, but not how far each is. Say that here.</small>
                <Button
                  onClick={() =>
                    say({
                      ticks: new Map(tickKeys(problem).map((key, job) => [key, carried.asPlanned![job]])),
                    })
                  }
                >
                  The steps went as planned
                </Button>
              </>
            ) : (
              <small>A tick means finished. Correct what went otherwise; your table is not changed.</small>
            )}
            <JobTicks
              problem={problem}
              last={carried.last}
              planned={carried.asPlanned ?? planned}
              progress={progress}
              format={format}
              onTick={(job, tick) => say({ ticks: new Map([...ticks, [tickKeys(problem)[job], tick]]) })}
            />
          </>
        )}
        {ticks.size > 0 && problem.hasProgress !== "steps" && (
          <Button look="link" onClick={() => say({ ticks: NO_TICKS })}>
            Undo my corrections
          </Button>
        )}
        <small>
          {added.length > 0
            ? `New in your table: ${listed(added)}.`
            : "For a new order, add its row to your table."}
        </small>
      </section>
      <Outages problem={problem} start={start} outages={outages} onChange={(outages) => say({ outages })} />
      <div class="field">
        <SelectField
          label="Freeze"
          value={freezeHours}
          choices={FREEZES}
          onChange={(freezeHours) => say({ freezeHours })}
        />
        <small>Work that was to begin in that time keeps its machine and its turn.</small>
      </div>
      <div class="stack tight foot">
        {clash && (
          <small class="bad" role="alert">
            {listed(clash.jobs.map((job) => problem.jobs[job]))} cannot all be running on{" "}
            {problem.machines[clash.machine]}.
          </small>
        )}
        <Button look="primary" disabled={clash !== undefined} onClick={onReplan}>
          Replan
        </Button>
      </div>
    </div>
  );
}

function tallyOf(problem: Problem, progress: JobProgress[], locale: string): string {
  const finished = progress.filter(({ done }, job) => done === routeOf(problem, job).length).length;
  const running = progress.filter((job) => job.running).length;
  const waiting = progress.length - finished - running;
  return `${counted(finished + (problem.finished?.length ?? 0), "job", locale)} finished, ${running} running, ${waiting} waiting${problem.onHold?.length ? `, ${problem.onHold.length} on hold` : ""}.`;
}
