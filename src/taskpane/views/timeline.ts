import type { Schedule } from "../../shop/schedule";

/** One operation on a machine's row, in ticks. */
export interface Bar {
  job: number;

  start: number;
  end: number;
  changeover: number;
}

/** The part of the time axis that is on screen. */
export interface View {
  from: number;
  to: number;
  /** In pixels. */
  width: number;
}

/** A bar on screen, in pixels. `bar` is absent where bars too thin to tell apart have been joined. */
export interface Box {
  left: number;
  right: number;
  bar?: Bar;
}

const THINNEST_BAR = 3;

/** By machine, its operations from first to last. */
export function barsByMachine({ jobs }: Schedule): Bar[][] {
  const rows: Bar[][] = jobs[0].operations.map(() => []);
  jobs.forEach(({ job, operations }) => {
    operations.forEach((operation, machine) => {
      if (!operation) return;
      const { start, end, changeover } = operation;
      rows[machine].push({ job, start, end, changeover });
    });
  });
  return rows;
}

/** The index of the first bar that ends after `time`; the row's length if there is none. */
function firstEndingAfter(row: Bar[], time: number): number {
  let low = 0;
  let high = row.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle].end > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function barAt(row: Bar[], time: number): Bar | undefined {
  const bar = row[firstEndingAfter(row, time)];
  return bar?.start <= time ? bar : undefined;
}

export function pixelOf(view: View, time: number): number {
  return ((time - view.from) / (view.to - view.from)) * view.width;
}

/** The chart has `zoom` pages; this is the one at `offset` and the next. Scrolling within the two draws nothing anew. */
export function pagesAround(zoom: number, offset: number, length: number, width: number): View {
  const first = Math.max(0, Math.min(zoom - 1, Math.floor(offset * zoom)));
  const pages = Math.min(2, zoom - first);
  return { from: (first / zoom) * length, to: ((first + pages) / zoom) * length, width: pages * width };
}

/** What to draw of a row. The count of boxes is bounded by the view's width, however many jobs there are. */
export function boxesInView(row: Bar[], view: View): Box[] {
  const first = firstEndingAfter(row, view.from);
  const bars = row.slice(first, firstEndingAfter(row, view.to) + 1);
  const crowded = bars.length * THINNEST_BAR > view.width;
  const boxes: Box[] = [];
  for (const bar of bars) {
    if (bar.start >= view.to) break;
    const left = Math.max(0, pixelOf(view, bar.start));
    const right = Math.min(view.width, pixelOf(view, bar.end));
    const last = boxes[boxes.length - 1];
    if (!crowded) boxes.push({ left, right, bar });
    else if (last && left - last.right < 1) last.right = right;
    else boxes.push({ left, right });
  }
  return boxes;
}

/** The bar that an arrow key leads to: along the row, or to the same job on the next machine that it uses. */
export function neighbour(
  rows: Bar[][],
  from: { machine: number; job: number },
  key: string,
): { machine: number; job: number } | undefined {
  const row = rows[from.machine];
  const index = row.findIndex((bar) => bar.job === from.job);
  const along: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: row.length - 1,
  };
  if (key in along) return { machine: from.machine, job: row[along[key]]?.job ?? from.job };
  if (key !== "ArrowUp" && key !== "ArrowDown") return undefined;

  const step = key === "ArrowUp" ? -1 : 1;
  for (let machine = from.machine + step; rows[machine]; machine += step) {
    if (rows[machine].some((bar) => bar.job === from.job)) return { machine, job: from.job };
  }
  return from;
}
