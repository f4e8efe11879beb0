import type { JSX } from "preact";
import { useId, useMemo } from "preact/hooks";
import type { SingleMachine } from "../../../shop/plan";
import type { Problem } from "../../../shop/problem";
import { barLabel, boxesInView, pausesInView, pixelOf, sharedStem, type Box, type View } from "./timeline";

const COLORS = 8;
/** About how many pixels a letter of a bar's label takes. */
const LETTER_WIDTH = 6.5;

/** The class that gives a job its colour, the same in every order. */
export function jobColor(job: number): string {
  return `color-${job % COLORS}`;
}

interface GanttRowsProps {
  rows: SingleMachine[];
  problem: Problem;
  view: View;
  rowHeight: number;
  picked: number;
}

/** The bars in view. One path draws all bars of a colour, so that ten thousand operations stay smooth. */
export function GanttRows({ rows, problem, view, rowHeight, picked }: GanttRowsProps): JSX.Element {
  const paths = new Map<string, string>([
    ["changeover", ""],
    ["crowd", ""],
  ]);
  const labels: JSX.Element[] = [];
  const stem = useMemo(() => sharedStem(problem.jobs), [problem]);
  const hatch = useId();
  let outline = "";
  let timeOff = "";

  rows.forEach((machine, row) => {
    const { steps } = machine;
    const top = row * rowHeight;
    const rectangle = ({ left, right }: Box, inset = 2): string =>
      `M${left.toFixed(1)} ${top + inset}H${Math.max(right, left + 1).toFixed(1)}v${rowHeight - 2 * inset}H${left.toFixed(1)}z`;
    const draw = (kind: string, shape: string): unknown => paths.set(kind, (paths.get(kind) ?? "") + shape);

    for (const box of boxesInView(steps, view)) {
      const { bar, left, right } = box;
      draw(bar ? `bar ${jobColor(bar.job)}` : "crowd", rectangle(box));
      if (!bar) continue;
      if (bar.changeover > 0) {
        draw(
          "changeover",
          rectangle({ left: pixelOf(view, bar.start - bar.changeover), right: left }, rowHeight / 2 - 2),
        );
      }
      const label = barLabel(problem.jobs[bar.job], stem, Math.floor((right - left - 3) / LETTER_WIDTH));
      if (label) {
        labels.push(
          <text
            key={`${bar.job} ${bar.step}`}
            class={`label ${jobColor(bar.job)}`}
            x={(left + right) / 2}
            y={top + rowHeight / 2}
          >
            {label}
          </text>,
        );
      }
    }
    for (const { from, to } of pausesInView(problem, machine, view))
      timeOff += rectangle(
        { left: Math.max(0, pixelOf(view, from)), right: Math.min(view.width, pixelOf(view, to)) },
        1,
      );
    for (const { job, start, end } of steps) {
      if (job === picked) outline += rectangle({ left: pixelOf(view, start), right: pixelOf(view, end) });
    }
  });

  return (
    <>
      {[...paths].map(([kind, shape]) => (
        <path key={kind} class={kind} d={shape} />
      ))}
      {timeOff && (
        <>
          <pattern
            id={hatch}
            class="hatch"
            width={5}
            height={5}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width={5} height={5} />
            <path d="M2.5 0v5" />
          </pattern>
          {/* Over the bars, since a step that has begun pauses with its machine. */}
          <path class="time-off" fill={`url(#${hatch})`} d={timeOff} />
        </>
      )}
      <path class="picked" d={outline} />
      {labels}
    </>
  );
}
