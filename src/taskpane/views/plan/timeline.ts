import type { SingleMachine, TimedStep } from "../../../shop/plan";
import type { Shop } from "../../../shop/problem";
import { united, type Span } from "../../../shop/spans";
import { pausesWithin } from "../../../shop/time-off";
import { timeOffOf } from "../../../shop/workshop";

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
  bar?: TimedStep;
}

const THINNEST_BAR = 3;

/** The index of the first bar that ends after `time`; the row's length if there is none. */
function firstEndingAfter(row: TimedStep[], time: number): number {
  let low = 0;
  let high = row.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle].end > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function barAt(row: TimedStep[], time: number): TimedStep | undefined {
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
export function boxesInView(row: TimedStep[], view: View): Box[] {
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

/** The bar that an arrow key leads to: along its machine's row, or along its job's route. */
export function neighbour(
  row: TimedStep[],
  route: TimedStep[],
  from: TimedStep,
  key: string,
): TimedStep | undefined {
  const index = row.indexOf(from);
  const targets: Record<string, TimedStep | undefined> = {
    ArrowLeft: row[index - 1],
    ArrowRight: row[index + 1],
    Home: row[0],
    End: row[row.length - 1],
    ArrowUp: route[from.step - 1],
    ArrowDown: route[from.step + 1],
  };
  return key in targets ? (targets[key] ?? from) : undefined;
}

/** When a machine cannot work, as far as that touches the view: before it is free, off shift, and down. */
export function pausesInView(shop: Shop, { machine, copy }: SingleMachine, view: View): Span[] {
  const off = timeOffOf(shop, machine, copy);
  // Shifts that repeat within a few pixels would be a blur, and there could be any number of them.
  const blurs = off?.repeat && pixelOf(view, view.from + off.repeat.every) < THINNEST_BAR;
  const pauses = pausesWithin(blurs ? { pauses: off.pauses } : off, view);
  return united([{ from: 0, to: shop.freeFrom?.[machine] ?? 0 }, ...pauses]).filter(
    ({ to }) => to > view.from,
  );
}

/** How many letters all names begin with, short of cutting a word or a number: 4 of "Job 12", and 3 of "SO-2417". */
export function sharedStem(names: string[]): number {
  const [first] = names;
  let length = first.length - 1;
  for (const name of names)
    while (length > 0 && !(name.length > length && name.startsWith(first.slice(0, length)))) length--;
  const cuts = (name: string): boolean => /^(\d\d|\p{L}\p{L}|.$)/u.test(name.slice(length - 1, length + 1));
  while (length > 0 && names.some(cuts)) length--;
  return length;
}

/** A name in so many letters. What all names share goes first, and a number is never cut short. */
export function barLabel(name: string, stem: number, room: number): string | undefined {
  if (name.length <= room) return name;
  const own = name.slice(stem);
  if (own.length <= room) return own;
  const number = /^\d+/.exec(own)?.[0] ?? "";
  if (number && number.length >= room - 2) return number.length <= room ? number : undefined;
  return room >= 4 ? `${own.slice(0, room - 1).trimEnd()}…` : undefined;
}

/** Fewer letters than this are not worth cutting. */
const SHORTEST_SHARED = 6;

/** Each name as the words that another begins with too, and the rest, which tells it apart where room is short. */
export function splitNames(names: string[]): [shared: string, own: string][] {
  const beginnings = (name: string): string[] =>
    [...name.matchAll(/[\s_#-]+(?=.)|\D(?=\d)/g)].map((gap) => name.slice(0, gap.index + gap[0].length));
  const counts = new Map<string, number>();
  for (const beginning of names.flatMap(beginnings)) counts.set(beginning, (counts.get(beginning) ?? 0) + 1);
  return names.map((name) => {
    const shared = beginnings(name).findLast((beginning) => counts.get(beginning)! > 1) ?? "";
    return shared.length < SHORTEST_SHARED ? ["", name] : [shared, name.slice(shared.length)];
  });
}
