// Simulated annealing over moving one job and swapping two. It serves every goal and condition.
import { sum } from "../../shop/horizon";
import type { Order } from "../../shop/problem";
import { offer } from "../best";
import { fixedJobs } from "../first-order";
import { exp } from "../random";
import { PAUSE, type Steps, type Task } from "../task";
import { createLine, type Blend } from "./line";

export interface Annealing {
  start: Order;
  blend: Blend;
  /** The share of moves that are to be taken although they cost more, at the start and at the end, as powers of e. */
  heat: [number, number];
  /** How far along it is, from 0 to 1, after this much work. */
  progress: (work: number) => number;
  random: () => number;
}

/** Quantiles of the exponential distribution: −ln(1 − u), summed from its derivative. */
const SLACKS = new Float64Array(1024);
for (let i = 1; i < SLACKS.length; i++) SLACKS[i] = SLACKS[i - 1] + 1 / (SLACKS.length - i + 0.5);

/** The temperature is corrected after this many moves. */
const ROUND = 500;

/** Returns the goal's value for the best order that it came across. */
export function* anneal(
  { shop, best }: Task,
  { start, blend, heat, progress, random }: Annealing,
): Steps<number> {
  const places = Int32Array.from(fixedJobs(shop).flatMap((job, place) => (job < 0 ? [place] : [])));
  if (places.length < 2) return best.value;
  const line = createLine(shop, start, blend);
  const machines = shop.times[0].length;
  const stepWork = 6 + machines * (shop.changeovers ? 6 : 2);
  const record = { cost: line.cost(), order: line.order.slice(), isOffered: true };
  let temperature =
    (0.02 * (blend.goal + blend.waiting) * sum(shop.times.map(sum))) / start.length / machines;
  let work = 0;
  let paused = 0;
  let offered = 0;

  /** Returns how many moves were taken that cost more. */
  function round(): number {
    let uphill = 0;
    for (let i = 0; i < ROUND; i++) {
      const before = line.cost();
      const slack = temperature * SLACKS[(random() * SLACKS.length) | 0];
      if (!tryMove(slack)) continue;
      if (line.cost() > before) uphill++;
      if (line.cost() >= record.cost) continue;
      record.cost = line.cost();
      record.order.set(line.order);
      record.isOffered = false;
    }
    return uphill;
  }

  function tryMove(slack: number): boolean {
    const { trial } = line;
    // Near moves are cheaper to price and likelier to help, so the distance is a product of random shares.
    const distance = 1 + ((random() * random() * random() * Math.min(places.length - 1, 150)) | 0);
    const first = (random() * (places.length - distance)) | 0;
    const last = first + distance;
    const [from, to] = [places[first], places[last]];
    const [head, tail] = [trial[from], trial[to]];
    const kind = random();
    if (kind < 0.3) {
      for (let i = first; i < last; i++) trial[places[i]] = trial[places[i + 1]];
      trial[to] = head;
    } else if (kind < 0.6) {
      for (let i = last; i > first; i--) trial[places[i]] = trial[places[i - 1]];
      trial[from] = tail;
    } else {
      trial[from] = tail;
      trial[to] = head;
    }
    return line.attempt(from, to, slack);
  }

  for (let done = 0; done < 1; done = progress(work)) {
    // Steering by the share of moves taken needs no knowledge of the goal's scale.
    const wanted = ROUND * exp(heat[0] + (heat[1] - heat[0]) * done);
    temperature *= 1 + 0.03 * Math.max(-3, (wanted - round()) / Math.max(wanted, 3));
    work += line.takeSteps() * stepWork + ROUND * 40;
    if (work - paused < PAUSE) continue;
    if (!record.isOffered && work - offered > 1000 * start.length * machines) {
      offer(shop, best, record.order);
      [record.isOffered, offered] = [true, work];
    }
    yield work - paused;
    paused = work;
  }
  yield work - paused;
  return offer(shop, best, record.order);
}
