import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Plan } from "../../../shop/plan";
import { isFixed, isWorkshop, type Problem } from "../../../shop/problem";
import { jobName, type Format } from "../format";
import { Tool } from "../common/controls";
import { whyFixed } from "./fixed-words";
import { jobColor } from "./GanttRows";
import { JobSearch } from "./JobSearch";
import { MoveCost } from "./MoveCost";
import { useDrag } from "./use-drag";
import { Icon } from "../common/Icon";

const ROW_HEIGHTS = { low: 28, tall: 38 };
/** A longer name has no room for its time beside it. */
const SHORT_NAME = { counters: 16, dates: 9 };
const ROWS_IN_VIEW = 8;
/** How long the cost of a move stays after it, since it covers the top of the pane. */
const COST_MS = 3000;

interface OrderListProps {
  problem: Problem;
  plan: Plan;
  pinned: ReadonlySet<number>;
  format: Format;
  /** The job that the planner has picked, here or in the chart. */
  picked: number;
  locked: boolean;
  onPick: (job: number) => void;
  onMove: (job: number, to: number) => void;
  onPin: (job: number) => void;
}

/** The order, to be rearranged by pointer or keyboard. Only the rows in view are in the page. */
export function OrderList(props: OrderListProps): JSX.Element {
  const { problem, plan, pinned, format, picked, locked, onPick, onPin } = props;
  const { jobs } = plan;
  const look = useMemo(
    () =>
      problem.jobs.some((name) => name.length > SHORT_NAME[problem.calendar ? "dates" : "counters"])
        ? "tall"
        : "low",
    [problem],
  );
  const rowHeight = ROW_HEIGHTS[look];
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const drag = useDrag({ list, count: jobs.length, rowHeight, onMove: (to) => onMove(picked, to) });
  /** The goal's value before the picked job was moved. */
  const [moved, setMoved] = useState<{ job: number; before: number }>();
  const value = plan.values[problem.goal];
  const place = jobs.findIndex(({ job }) => job === picked);
  const last = jobs.length - 1;
  const within = (to: number): number => Math.max(0, Math.min(last, to));
  const cannotMove = locked || isFixed(problem, picked);

  useLayoutEffect(() => {
    const element = list.current!;
    const lowest = (place + 1) * rowHeight - element.clientHeight;
    element.scrollTop = Math.max(lowest, Math.min(element.scrollTop, place * rowHeight));
  }, [place]);

  useEffect(() => {
    const timer =
      moved && !drag.isDragging ? window.setTimeout(() => setMoved(undefined), COST_MS) : undefined;
    return () => clearTimeout(timer);
  }, [moved, drag.isDragging]);

  function onMove(job: number, to: number): void {
    setMoved({ job, before: moved?.job === job ? moved.before : value });
    props.onMove(job, to);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -ROWS_IN_VIEW,
      PageDown: ROWS_IN_VIEW,
      Home: -last,
      End: last,
    };
    const to = within(place + steps[event.key]);
    if (event.key === " ") onPin(picked);
    else if (Number.isNaN(to)) return;
    else if (event.shiftKey) onMove(picked, to);
    else onPick(jobs[to].job);
    event.preventDefault();
  }

  function startDrag(event: PointerEvent, job: number): void {
    if (event.button !== 0) return;
    onPick(job);
    drag.start(event);
  }

  const first = Math.max(0, Math.floor(scrollTop / rowHeight) - ROWS_IN_VIEW);
  const inView = [...jobs.keys()].filter(
    (row) => row === place || (row >= first && row < first + 3 * ROWS_IN_VIEW),
  );

  return (
    <section class="stack tight">
      {moved?.job === picked && !locked && (
        <MoveCost problem={problem} value={value} before={moved.before} format={format} />
      )}
      <div class="heading-row">
        <h2>Order</h2>
        <Tool
          label="Move earlier"
          icon="up"
          disabled={cannotMove || place === 0}
          onClick={() => onMove(picked, place - 1)}
        />
        <Tool
          label="Move later"
          icon="down"
          disabled={cannotMove || place === last}
          onClick={() => onMove(picked, place + 1)}
        />
        <Tool
          label={
            pinned.has(picked)
              ? "Unpin this job"
              : isWorkshop(problem)
                ? "Pin this job ahead of the others"
                : "Pin this job at its place"
          }
          text={pinned.has(picked) ? "Unpin" : "Pin"}
          icon="pin"
          disabled={cannotMove}
          onClick={() => onPin(picked)}
        />
      </div>
      {jobs.length > ROWS_IN_VIEW && <JobSearch {...props} />}
      <div
        ref={list}
        class={`order ${look} ${drag.isDragging ? "dragging" : ""}`}
        style={{ maxHeight: `${(ROWS_IN_VIEW + 0.5) * rowHeight}px` }}
        role="listbox"
        tabIndex={0}
        aria-label="Order of the jobs"
        aria-describedby={`${id}-help`}
        aria-activedescendant={`${id}-${picked}`}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={onKeyDown}
        onPointerMove={drag.move}
        onLostPointerCapture={drag.end}
      >
        <div style={{ height: `${jobs.length * rowHeight}px` }}>
          {inView.map((row) => {
            const { job, finish, lateness } = jobs[row];
            const hold = isFixed(problem, job) ? "lock" : pinned.has(job) ? "pin" : undefined;
            return (
              <div
                key={job}
                id={`${id}-${job}`}
                role="option"
                aria-selected={job === picked}
                aria-posinset={row + 1}
                aria-setsize={jobs.length}
                style={{ top: `${row * rowHeight}px`, height: `${rowHeight}px` }}
                onPointerDown={(event) => startDrag(event, job)}
              >
                <span class="handle">
                  <Icon name={hold ?? "grip"} />
                </span>
                <span class="place">{format.number(row + 1)}.</span>{" "}
                <span class={`swatch ${jobColor(job)}`} />
                <span class="entry">
                  <span class="job" title={problem.jobs[job]}>
                    {jobName(problem, job)}
                  </span>{" "}
                  {hold && (
                    <span class="unseen">{hold === "pin" ? "pinned, " : `${whyFixed(problem, job)}, `}</span>
                  )}
                  {lateness > 0 ? (
                    <span class="when bad">
                      {look === "tall" && problem.calendar && `ready ${format.end(finish)}, `}
                      {format.late(jobs[row])} late
                    </span>
                  ) : (
                    <span class="when">
                      {problem.calendar ? "ready " : "done at "}
                      {format.end(finish)}
                    </span>
                  )}
                </span>
              </div>
            );
          })}
        </div>
      </div>
      <small id={`${id}-help`}>
        {isWorkshop(problem)
          ? "Drag a job to plan by priority: from the top, each job takes the earliest free machines."
          : "Drag a job to see what that costs."}{" "}
        Keys: Shift+↑ or ↓ moves it, Space pins it.
      </small>
    </section>
  );
}
