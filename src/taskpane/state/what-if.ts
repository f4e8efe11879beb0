// On a line the planner arranges the order itself. In a workshop it is a priority, in which the jobs that have a
// Position come first, then the pinned ones, and then the others.
import { sortedBy } from "../../shop/numbers";
import { fixedOrder } from "../../shop/priority";
import { isFixed, isWorkshop, type Line, type Order, type Shop, type Workshop } from "../../shop/problem";
import type { Decisions } from "../../shop/solution";

/** A plan as the planner has arranged it. It has a timetable only while it is as a search left it. */
export interface Arrangement extends Decisions {
  /** The jobs that the planner holds at their places. */
  pinned: ReadonlySet<number>;
  /** The jobs that the planner has moved since the last search, and not pinned. */
  moved?: number[];
  /** The job whose quote this plan was taken for. */
  quoted?: number;
}

/** Moves a job to a place, or as near to it as fixed and pinned jobs allow. A pinned job takes its pin along. */
export function moveJob(shop: Shop, arrangement: Arrangement, job: number, to: number): Arrangement {
  const { order, pinned } = arrangement;
  if (isFixed(shop, job) || order[to] === job) return arrangement;
  const moved = isWorkshop(shop)
    ? heldFirst(shop, withJobAt(order, job, to), pinned)
    : movedOnLine(shop, arrangement, job, to);
  if (sameOrder(moved, order)) return arrangement;
  return { order: moved, pinned, ...unpinned([...(arrangement.moved ?? []), job], pinned) };
}

function unpinned(jobs: number[] = [], pinned: ReadonlySet<number>): Pick<Arrangement, "moved"> {
  const moved = [...new Set(jobs)].filter((job) => !pinned.has(job));
  return moved.length > 0 ? { moved } : {};
}

/** The job goes to the next open place in that direction, and the other free ones close up around those held. */
function movedOnLine(line: Line, { order, pinned }: Arrangement, job: number, to: number): Order {
  const isOpen = (other: number): boolean => other === job || !(pinned.has(other) || isFixed(line, other));
  const places = [...order.keys()].filter((place) => isOpen(order[place]));
  const target =
    to > order.indexOf(job)
      ? (places.find((place) => place >= to) ?? places[places.length - 1])
      : (places.filter((place) => place <= to).pop() ?? places[0]);
  const flowing = withJobAt(order.filter(isOpen), job, places.indexOf(target));
  const moved = [...order];
  places.forEach((place, index) => (moved[place] = flowing[index]));
  return moved;
}

function withJobAt(order: Order, job: number, place: number): Order {
  const others = order.filter((other) => other !== job);
  return [...others.slice(0, place), job, ...others.slice(place)];
}

function heldFirst(shop: Workshop, order: Order, pinned: ReadonlySet<number>): Order {
  const others = order.filter((job) => !isFixed(shop, job));
  return [...fixedOrder(shop), ...sortedBy(others, (job) => (pinned.has(job) ? 0 : 1))];
}

export function togglePin(shop: Shop, arrangement: Arrangement, job: number): Arrangement {
  if (isFixed(shop, job)) return arrangement;
  const pinned = new Set(arrangement.pinned);
  if (!pinned.delete(job)) pinned.add(job);
  return pinning(shop, arrangement, pinned);
}

/** Pins a job where it stands. In a workshop it stays behind the jobs above it only if they are pinned too. */
export function holdInPlace(shop: Shop, arrangement: Arrangement, job: number): Arrangement {
  if (isFixed(shop, job)) return arrangement;
  const { order, pinned } = arrangement;
  const held = isWorkshop(shop) ? order.slice(0, order.indexOf(job) + 1) : [job];
  return pinning(shop, arrangement, new Set([...pinned, ...held.filter((other) => !isFixed(shop, other))]));
}

/** Pins every job that was moved, so that a search undoes none of the moves. */
export function holdMoved(shop: Shop, arrangement: Arrangement): Arrangement {
  return (arrangement.moved ?? []).reduce((held, job) => holdInPlace(shop, held, job), arrangement);
}

function pinning(shop: Shop, { order, moved }: Arrangement, pinned: ReadonlySet<number>): Arrangement {
  return {
    order: isWorkshop(shop) ? heldFirst(shop, order, pinned) : order,
    pinned,
    ...unpinned(moved, pinned),
  };
}

/**
 * The arrangement after a search with its pins. A workshop's search lists the jobs by their first start, which need
 * not be the pins' order. That has to stay, or the search's bound would be taken for that of other pins.
 */
export function solvedAround(shop: Shop, { order, pinned }: Arrangement, found: Decisions): Arrangement {
  if (!isWorkshop(shop) || pinned.size === 0)
    return { order: found.order, timetable: found.timetable, pinned };
  const isHeld = (job: number): boolean => pinned.has(job) || isFixed(shop, job);
  const listed = [...order.filter(isHeld), ...found.order.filter((job) => !isHeld(job))];
  return { order: listed, timetable: found.timetable, pinned };
}

/** The shop in which the pinned jobs cannot leave their places. */
export function withPins<T extends Shop>(shop: T, { order, pinned }: Arrangement): T {
  const position = shop.position?.slice() ?? order.map(() => null);
  order.forEach((job, place) => {
    // In a workshop a Position is only a rank, so its job may stand at another place.
    if (pinned.has(job) || (isWorkshop(shop) && isFixed(shop, job))) position[job] = place;
  });
  return { ...shop, position };
}

/**
 * Whether the table's bound is known to hold for every plan with pins. A workshop's Positions are numbered anew
 * among the pins, and a bound is trusted only for the Positions that it was found with.
 */
export function pinsOnlyNarrow(shop: Shop): boolean {
  return !isWorkshop(shop) || !shop.position;
}

/** A timetable is more than its order: taken as a priority, that order gives another plan. */
export function samePlan(a: Decisions, b: Decisions): boolean {
  const [first, second] = [a.timetable, b.timetable];
  if (!first || !second) return first === second && sameOrder(a.order, b.order);
  return (["machine", "copy", "start"] as const).every((part) =>
    first[part].every((value, step) => value === second[part][step]),
  );
}

export function sameOrder(a: Order, b: Order): boolean {
  return a.length === b.length && a.every((job, place) => job === b[place]);
}
