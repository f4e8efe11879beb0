import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  machineName,
  singleMachines,
  type Plan,
  type SingleMachine,
  type TimedStep,
} from "../../../shop/plan";
import type { Problem } from "../../../shop/problem";
import type { Span } from "../../../shop/spans";
import { jobName, type Format } from "../format";
import { barAt, neighbour, pagesAround, pausesInView, pixelOf, splitNames, type View } from "./timeline";
import { Checkbox, Tool } from "../common/controls";
import { DueMarks } from "./DueMarks";
import { GanttRows } from "./GanttRows";

const AXIS_HEIGHT = 20;
/** Between the plan and the listed order: room for a caption. */
const GAP = 24;
const PIXELS_A_TICK = 70;

interface GanttProps {
  problem: Problem;
  plan: Plan;
  listed: Plan;
  format: Format;
  picked: number;
  onPick: (job: number) => void;
}

interface Spot {
  row: number;
  listed?: boolean;
  /** A step, or else a machine's time off. */
  bar?: TimedStep;
  pause?: Span;
  name?: string;
}

/** A row for each single machine. However far it is zoomed in, only the part around the view is drawn. */
export function Gantt({ problem, plan, listed, format, picked, onPick }: GanttProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(200);
  const [zoom, setZoom] = useState(1);
  /** Where the view begins, as a share of the whole. */
  const [offset, setOffset] = useState(0);
  const [comparing, setComparing] = useState(false);
  const [hover, setHover] = useState<{ plan: Plan; spot: Spot }>();
  const [focused, setFocused] = useState<TimedStep>();

  const rows = useMemo(() => singleMachines(problem, plan), [plan]);
  const listedRows = useMemo(
    () => (comparing ? singleMachines(problem, listed) : undefined),
    [listed, comparing],
  );
  const length = Math.max(plan.values.makespan, comparing ? listed.values.makespan : 0);
  const view: View = { from: offset * length, to: (offset + 1 / zoom) * length, width };
  const drawn = pagesAround(zoom, offset, length, width);
  const rowHeight = rows.length > 8 ? 18 : 26;
  const listedTop = rows.length * rowHeight + GAP;
  const height = AXIS_HEIGHT + listedTop + (listedRows ? listedRows.length * rowHeight : -GAP);

  useLayoutEffect(() => {
    const element = scroller.current!;
    const observer = new ResizeObserver(() => element.clientWidth && setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  // Another plan has other bars, and where there is no limit on a machine, other rows.
  const hovered = hover?.plan === plan ? hover.spot : undefined;
  const setHovered = (spot?: Spot): void => setHover(spot && { plan, spot });

  // Only a change of scale moves the scroll bar; otherwise the scroll bar moves the view.
  useLayoutEffect(() => void (scroller.current!.scrollLeft = offset * zoom * width), [zoom, width]);

  // The focus stays at its machine when another job is picked, if that job goes there.
  const route = plan.jobs.find(({ job }) => job === picked)!.steps;
  const visits = route.filter(({ machine }) => machine === focused?.machine);
  const bar = visits.find(({ step }) => step === focused?.step) ?? visits[0] ?? route[0];
  const current = {
    bar,
    row: rows.findIndex((row) => row.machine === bar.machine && row.copy === bar.copy),
  };

  useLayoutEffect(() => {
    const { start, end } = current.bar;
    if (end > view.from && start < view.to) return;
    scroller.current!.scrollLeft = ((start + end) / 2 / length) * zoom * width - width / 2;
  }, [picked, bar.step]);

  /** Zooms around the picked job if it is in view, and around the middle if not. */
  function zoomBy(factor: number): void {
    const next = Math.max(1, Math.min(factor * zoom, deepestZoom(problem)));
    const share = pixelOf(view, current.bar.start) / width;
    const anchor = share >= 0 && share <= 1 ? share : 0.5;
    setOffset(Math.max(0, Math.min(1 - 1 / next, offset + anchor / zoom - anchor / next)));
    setZoom(next);
  }

  function spotUnder(event: MouseEvent): Spot | undefined {
    const box = scroller.current!.getBoundingClientRect();
    const time = view.from + ((event.clientX - box.left) / width) * (view.to - view.from);
    const y = event.clientY - box.top - AXIS_HEIGHT;
    const inListed = y >= listedTop;
    const row = Math.floor((inListed ? y - listedTop : y) / rowHeight);
    const machine = (inListed ? listedRows : rows)?.[row];
    if (!machine) return undefined;
    const bar = barAt(machine.steps, time);
    const pause = bar
      ? undefined
      : pausesInView(problem, machine, view).find(({ from, to }) => from <= time && time < to);
    return bar || pause ? { row, listed: inListed, bar, pause, name: machine.name } : undefined;
  }

  function pick(step: TimedStep): void {
    setHovered(undefined);
    setFocused(step);
    onPick(step.job);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = neighbour(rows[current.row].steps, route, bar, event.key);
    if (next) pick(next);
    else if (event.key === "+" || event.key === "-") zoomBy(event.key === "+" ? 2 : 0.5);
    else return;
    event.preventDefault();
  }

  // Hovering changes only the outline and the details, and must not draw the bars again.
  const drawing = useMemo(() => {
    const shared = { problem, view: drawn, rowHeight, picked };
    return (
      <g>
        {format.axis(drawn.from, drawn.to, drawn.width / PIXELS_A_TICK).map(({ time, label }) => (
          <g key={time} transform={`translate(${pixelOf(drawn, time)})`}>
            <line class="grid" y1={4} y2={height} />
            {pixelOf(drawn, time) + 6 * label.length < drawn.width && (
              <text class="tick" x={3} y={13}>
                {label}
              </text>
            )}
          </g>
        ))}
        <g transform={`translate(0 ${AXIS_HEIGHT})`}>
          <GanttRows rows={rows} {...shared} />
        </g>
        {problem.due && (
          <DueMarks
            {...shared}
            plan={plan}
            top={AXIS_HEIGHT}
            bottom={AXIS_HEIGHT + rows.length * rowHeight}
          />
        )}
        {listedRows && (
          <g transform={`translate(0 ${AXIS_HEIGHT + listedTop})`}>
            <GanttRows rows={listedRows} {...shared} />
          </g>
        )}
      </g>
    );
  }, [rows, listedRows, drawn.from, drawn.to, drawn.width, picked, format]);

  const names = (machines: SingleMachine[]): JSX.Element[] =>
    splitNames(machines.map(({ name }) => name)).map(([shared, own], row) => (
      <div key={row} title={shared + own} style={{ lineHeight: `${rowHeight}px` }}>
        {shared && <span class="shared">{shared}</span>}
        <span>{own}</span>
      </div>
    ));
  const shown: Spot = hovered ?? current;
  const { from, to } = shown.bar ? { from: shown.bar.start, to: shown.bar.end } : shown.pause!;
  const hasTimeOff = useMemo(
    () => rows.some((machine) => pausesInView(problem, machine, { from: 0, to: length, width }).length > 0),
    [rows, length],
  );

  return (
    <section class="stack tight">
      <div class="heading-row">
        <h2>Timeline</h2>
        <Tool label="Zoom out" icon="minus" disabled={zoom === 1} onClick={() => zoomBy(0.5)} />
        <Tool
          label="Zoom in"
          icon="plus"
          disabled={zoom === deepestZoom(problem)}
          onClick={() => zoomBy(2)}
        />
      </div>
      <div class="gantt">
        <div class="machines" style={{ paddingTop: `${AXIS_HEIGHT}px` }} aria-hidden="true">
          {names(rows)}
          {comparing && <p style={{ lineHeight: `${GAP}px` }}>As listed</p>}
          {listedRows && names(listedRows)}
        </div>
        <div
          ref={scroller}
          class="scroller"
          role="application"
          tabIndex={0}
          aria-label="Gantt chart. The arrow keys go from bar to bar; plus and minus zoom."
          onScroll={(event) => setOffset(event.currentTarget.scrollLeft / (zoom * width))}
          onKeyDown={onKeyDown}
          onPointerMove={(event) => setHovered(spotUnder(event))}
          onPointerLeave={() => setHovered(undefined)}
          onClick={(event) => {
            const spot = spotUnder(event);
            if (spot?.bar) pick(spot.bar);
          }}
        >
          <div style={{ width: `${100 * zoom}%` }}>
            <svg
              width={drawn.width}
              height={height}
              style={{ marginLeft: `${(100 * drawn.from) / length}%` }}
              aria-hidden="true"
            >
              {drawing}
              <rect
                class="spot"
                x={pixelOf(drawn, from)}
                y={AXIS_HEIGHT + (shown.listed ? listedTop : 0) + shown.row * rowHeight + 2}
                width={pixelOf(view, to) - pixelOf(view, from)}
                height={rowHeight - 4}
              />
            </svg>
          </div>
        </div>
      </div>
      <p class="details" role="status">
        {shown.bar ? (
          <>
            <strong>{jobName(problem, shown.bar.job)}</strong> on {machineName(problem, shown.bar)}
            {shown.listed && ", as listed"}: {describe(shown.bar, format)}
          </>
        ) : (
          <>
            <strong>{shown.name}</strong> cannot work from {format.start(from)} to {format.end(to)}
          </>
        )}
      </p>
      {problem.due && <small>▽ is a due date, ▼ a missed one. The dashed line is the picked job's.</small>}
      {hasTimeOff && <small>Hatched: the machine is off shift, down or not yet free.</small>}
      <Checkbox label="Compare with the order as listed" checked={comparing} onChange={setComparing} />
    </section>
  );
}

/** Close enough to see about one job at a time. */
function deepestZoom(problem: Problem): number {
  return 2 ** Math.ceil(Math.log2(Math.max(4, problem.jobs.length)));
}

function describe({ start, end, time, changeover }: TimedStep, format: Format): string {
  const paused = end - start > time ? ` and pauses for ${format.span(end - start - time)}` : "";
  const stay = `${format.start(start)} to ${format.end(end)}, takes ${format.span(time)}${paused}`;
  return changeover > 0 ? `${stay}, after a changeover of ${format.span(changeover)}` : stay;
}
