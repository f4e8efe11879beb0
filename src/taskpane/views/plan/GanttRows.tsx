import type { JSX } from "preact";
import type { SingleMachine } from "../../../shop/plan";
import { boxesInView, pixelOf, type Box, type View } from "./timeline";

const COLORS = 8;
/** About how many pixels a letter of a bar's label takes. */
const LETTER_WIDTH = 6.5;

/** The class that gives a job its colour, the same in every order. */
export function jobColor(job: number): string {
  return `color-${job % COLORS}`;
}

interface GanttRowsProps {
  rows: SingleMachine[];
  jobs: string[];
  view: View;
  rowHeight: number;
  picked: number;
}

/** The bars in view. One path draws all bars of a colour, so that ten thousand operations stay smooth. */
export function GanttRows({ rows, jobs, view, rowHeight, picked }: GanttRowsProps): JSX.Element {
  const paths = new Map<string, string>([
    ["changeover", ""],
    ["crowd", ""],
  ]);
  const labels: JSX.Element[] = [];
  let outline = "";

  rows.forEach(({ steps }, row) => {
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
      const label = fitted(jobs[bar.job], right - left);
      if (label) {
        labels.push(
          <text key={`${bar.job} ${bar.step}`} class="label" x={(left + right) / 2} y={top + rowHeight / 2}>
            {label}
          </text>,
        );
      }
    }
    for (const { job, start, end } of steps) {
      if (job === picked) outline += rectangle({ left: pixelOf(view, start), right: pixelOf(view, end) });
    }
  });

  return (
    <>
      {[...paths].map(([kind, shape]) => (
        <path key={kind} class={kind} d={shape} />
      ))}
      <path class="picked" d={outline} />
      {labels}
    </>
  );
}

/** Names often differ only at the end, as in "Job 12", so that is the part to keep. */
function fitted(name: string, width: number): string | undefined {
  const room = Math.floor((width - 3) / LETTER_WIDTH);
  if (name.length <= room) return name;
  const number = /\d+$/.exec(name)?.[0];
  if (number) return number.length <= room ? number : undefined;
  return room >= 4 ? `${name.slice(0, room - 1)}…` : undefined;
}
