import { isWorkshop, type Order, type Shop } from "../../shop/problem";

/** An order as the planner has arranged it. */
export interface Arrangement {
  order: Order;
  /** The jobs that the planner holds at their places. */
  pinned: ReadonlySet<number>;
}

/** Whether the table's own Position column decides the job's place. */
export function isFixed(shop: Shop, job: number): boolean {
  return (shop.position?.[job] ?? null) !== null;
}

/**
 * Moves a job to a place, or to the next open one in that direction. Pinned and fixed jobs keep their
 * places, and the others close up around them. A pinned job takes its pin along.
 */
export function moveJob(shop: Shop, arrangement: Arrangement, job: number, to: number): Arrangement {
  const { order, pinned } = arrangement;
  const from = order.indexOf(job);
  if (isFixed(shop, job) || from === to) return arrangement;

  const isOpen = (other: number): boolean => other === job || !(pinned.has(other) || isFixed(shop, other));
  const places = [...order.keys()].filter((place) => isOpen(order[place]));
  const target =
    to > from
      ? (places.find((place) => place >= to) ?? places[places.length - 1])
      : (places.filter((place) => place <= to).pop() ?? places[0]);
  if (target === from) return arrangement;

  const flowing = order.filter((other) => other !== job && isOpen(other));
  flowing.splice(places.indexOf(target), 0, job);
  const moved = [...order];
  places.forEach((place, index) => (moved[place] = flowing[index]));
  return { order: moved, pinned };
}

export function togglePin(shop: Shop, arrangement: Arrangement, job: number): Arrangement {
  if (isFixed(shop, job)) return arrangement;
  const pinned = new Set(arrangement.pinned);
  if (!pinned.delete(job)) pinned.add(job);
  return { order: arrangement.order, pinned };
}

/** The shop in which the pinned jobs cannot leave their places. */
export function withPins<T extends Shop>(shop: T, { order, pinned }: Arrangement): T {
  const position = shop.position?.slice() ?? order.map(() => null);
  order.forEach((job, place) => {
    if (pinned.has(job)) position[job] = place;
  });
  return { ...shop, position };
}

/**
 * Whether every plan with pins is one of the table's plans too, so that the table's bound holds for it. In a
 * workshop, a pinned job can get ahead of those that have a Position.
 */
export function pinsOnlyNarrow(shop: Shop): boolean {
  return !isWorkshop(shop) || !shop.position;
}

export function sameOrder(a: Order, b: Order): boolean {
  return a.length === b.length && a.every((job, place) => job === b[place]);
}
