// "When can you deliver?" Asking changes nothing: only a plan that the planner takes is written.
import { deliveryOf, type Delivery, type Offer } from "../../replan/delivery";
import { solve } from "../../workers/browser";
import type { Result } from "../state/result";
import type { Store } from "../state/store";
import { solvedAround, withPins } from "../state/what-if";
import { arrange } from "./pins";
import { writeAgain } from "./solving";

/** About so many seconds of work, as a customer is waiting. By the clock, a busy computer would find next to nothing. */
const EFFORT = { harmless: 2.5, earlier: 0.6 };

export function findDelivery(
  { best, arrangement }: Result,
  job: number,
  signal: AbortSignal,
): Promise<Delivery> {
  const request = { limit: { effort: EFFORT.harmless }, signal };
  const problem = arrangement.pinned.size > 0 ? withPins(best.problem, arrangement) : best.problem;
  return deliveryOf(solve, problem, { job, standing: arrangement }, request);
}

export function tryDate(delivery: Delivery, date: number, signal: AbortSignal): Promise<Offer | undefined> {
  return delivery.by(date, { limit: { effort: EFFORT.earlier }, signal });
}

/** It stands as the planner's own change to the solver's plan, so Reset takes it back. */
export async function takeOffer(store: Store, job: number, { decisions }: Offer): Promise<void> {
  if (store.state.activity) return;
  const result = store.state.result!;
  const arrangement = { ...solvedAround(result.best.problem, result.arrangement, decisions), quoted: job };
  arrange(store, { ...result, arrangement, withPins: undefined, previous: result.issued ?? result.previous });
  await writeAgain(store);
}
